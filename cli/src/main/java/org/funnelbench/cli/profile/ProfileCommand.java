package org.funnelbench.cli.profile;

import picocli.CommandLine.Command;

/** The profile command. */
@Command(name = "profile")
public final class ProfileCommand {}
