package org.funnelbench.cli.problems;

import picocli.CommandLine.Command;

/** The problems command. */
@Command(name = "problems")
public final class ProblemsCommand {}
