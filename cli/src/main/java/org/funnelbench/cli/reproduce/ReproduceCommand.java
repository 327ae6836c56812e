package org.funnelbench.cli.reproduce;

import picocli.CommandLine.Command;

/** The reproduce command. */
@Command(name = "reproduce")
public final class ReproduceCommand {}
