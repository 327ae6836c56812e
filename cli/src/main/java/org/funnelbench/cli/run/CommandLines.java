package org.funnelbench.cli.run;

import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;

/** Writes commands so that they can be pasted into a shell. */
public final class CommandLines {
  private CommandLines() {}

  /** Returns the command line that is being executed. */
  public static String of(CommandSpec spec) {
    return spec.root().commandLine().getParseResult().originalArgs().stream()
        .map(CommandLines::quoted)
        .collect(Collectors.joining(" ", "funnelbench ", ""));
  }

  static String quoted(String word) {
    return word.matches("[\\w.,:=/+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
