package org.funnelbench.cli.report;

import picocli.CommandLine.Command;

/** The report command. */
@Command(name = "report")
public final class ReportCommand {}
