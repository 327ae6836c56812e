package org.funnelbench.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.funnelbench.cli.Invocation;

/** Calls the run command with one job. */
public final class RunCalls {
  private RunCalls() {}

  /** Takes options that are separated by spaces, and then those that may contain one. */
  public static Invocation run(Path folder, String options, String... more) {
    List<String> args = new ArrayList<>(List.of("run", "--out", folder.toString(), "--jobs", "1"));
    args.addAll(List.of(options.split(" ")));
    args.addAll(List.of(more));
    return Invocation.of(args.toArray());
  }
}
