package org.funnelbench.cli.solve.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Ends programs together with everything that they started. */
final class ProcessTrees {
  /** Inherited by all descendants, so that on Linux they are found even after their parent ends. */
  static final String MARK_VARIABLE = "FUNNELBENCH_EVALUATION";

  /** Time to give back a licence or stop remote workers, between the request and the kill. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final int MAX_ROUNDS = 10;

  private ProcessTrees() {}

  /** Ends these processes, the orphans whose mark starts with this one, and all descendants. */
  static void end(Collection<ProcessHandle> roots, String mark) {
    boolean interrupted = Thread.interrupted();
    Set<ProcessHandle> doomed = new HashSet<>(roots);
    // A process may start another while it is being ended.
    for (int round = 0; round < MAX_ROUNDS; round++) {
      doomed.addAll(markedOrphans(mark));
      List.copyOf(doomed).stream()
          .filter(ProcessHandle::isAlive)
          .forEach(process -> process.descendants().forEach(doomed::add));
      if (doomed.stream().noneMatch(ProcessTrees::isRunning)) {
        break;
      }
      doomed.forEach(round == 0 ? ProcessHandle::destroy : ProcessHandle::destroyForcibly);
      interrupted |= awaitEnd(doomed);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the wait was interrupted, which does not cut it short. */
  private static boolean awaitEnd(Set<ProcessHandle> processes) {
    boolean interrupted = false;
    long start = System.nanoTime();
    while (processes.stream().anyMatch(ProcessTrees::isRunning)
        && System.nanoTime() - start < GRACE.toNanos()) {
      try {
        Thread.sleep(10);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    return interrupted;
  }

  /** A dead process that nobody has collected still counts as alive, but has no command. */
  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  /** An orphan is adopted by one of our ancestors, and is younger than we are. */
  private static List<ProcessHandle> markedOrphans(String mark) {
    ProcessHandle self = ProcessHandle.current();
    Instant born = self.info().startInstant().orElse(Instant.MIN);
    List<ProcessHandle> orphans = new ArrayList<>();
    for (Optional<ProcessHandle> up = self.parent(); up.isPresent(); up = up.get().parent()) {
      up.get()
          .children()
          .filter(child -> !child.info().startInstant().orElse(Instant.MIN).isBefore(born))
          .filter(child -> hasMark(child, mark))
          .forEach(orphans::add);
    }
    return orphans;
  }

  private static boolean hasMark(ProcessHandle process, String mark) {
    try {
      byte[] environment = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      return new String(environment, ISO_8859_1).contains(MARK_VARIABLE + "=" + mark);
    } catch (IOException notOursOrNotLinux) {
      return false;
    }
  }
}
