package org.funnelbench.cli.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.funnelbench.cli.Main;

/** What one call of the run command did. */
public record Invocation(int status, String out, String err) {
  /** Takes options that are separated by spaces, and then those that may contain one. */
  public static Invocation run(Path folder, String options, String... more) {
    List<String> args = new ArrayList<>(List.of("run", "--out", folder.toString(), "--jobs", "1"));
    args.addAll(List.of(options.split(" ")));
    args.addAll(List.of(more));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(args.toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }
}
