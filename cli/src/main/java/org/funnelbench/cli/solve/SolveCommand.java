package org.funnelbench.cli.solve;

import picocli.CommandLine.Command;

/** The solve command. */
@Command(name = "solve")
public final class SolveCommand {}
