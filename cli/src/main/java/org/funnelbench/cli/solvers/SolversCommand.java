package org.funnelbench.cli.solvers;

import picocli.CommandLine.Command;

/** The solvers command. */
@Command(name = "solvers")
public final class SolversCommand {}
