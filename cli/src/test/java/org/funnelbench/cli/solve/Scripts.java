package org.funnelbench.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** Writes a problem whose black box is a shell script, and watches what the script does. */
final class Scripts {
  /** Prints f = (x1 - 1)^2 + (x2 - 2)^2 and c = x1 + x2. With c <= 1, f is 2 at (0, 1). */
  static final String BOWL =
      "awk '{ printf \"%.17g %.17g\\n\", ($1 - 1)^2 + ($2 - 2)^2, $1 + $2 }' \"$1\"";

  /** Starts a child, and a grandchild whose parent ends at once, then waits. */
  static final String HANG =
      "(sleep 100 & echo $! >> pids); sleep 100 & echo $! >> pids; echo $$ >> pids; wait";

  private Scripts() {}

  /** The script can read the number of its call from {@code $call}. */
  static Path problem(Path folder, String script, String... keys) throws IOException {
    Files.writeString(
        folder.resolve("box.sh"),
        "cat \"$1\" >> calls; call=$(($(wc -l < calls)))\n" + script + "\n");
    return Files.writeString(
        folder.resolve("box.toml"),
        "start = [3, 3]\ncommand = ['sh', 'box.sh']\nconstraint_upper = [1]\n"
            + String.join("\n", keys));
  }

  static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  /** Returns the processes of {@link #HANG} that are still running. */
  static List<String> survivors(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("pids")).stream()
        .filter(
            pid ->
                ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent())
        .toList();
  }

  static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      if (tries > 3000) {
        throw new AssertionError("waited in vain");
      }
      Thread.sleep(20);
    }
  }
}
