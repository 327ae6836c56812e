package org.funnelbench.cli.run;

import picocli.CommandLine.Command;

/** The run command. */
@Command(name = "run")
public final class RunCommand {}
