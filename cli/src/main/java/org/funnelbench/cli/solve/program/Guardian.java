package org.funnelbench.cli.solve.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * A small process that cleans up after kill -9, when funnelbench itself cannot.
 *
 * <p>It reads process ids from a pipe. The system closes that pipe however funnelbench ends.
 */
final class Guardian {
  private static final long[] PAUSES_MILLIS = {100, 1000};

  private Guardian() {}

  /** Takes the mark of the programs to end, and the scratch folder to delete. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Thread watching = Thread.currentThread();
    // Ctrl-C reaches this process too, and must not end it before funnelbench.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> await(watching)));
    System.out.println("ready");
    Set<ProcessHandle> watched = new HashSet<>();
    BufferedReader ids = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    for (String id = ids.readLine(); id != null; id = ids.readLine()) {
      watched.removeIf(process -> !process.isAlive());
      ProcessHandle.of(Long.parseLong(id)).ifPresent(watched::add);
    }
    ProcessTrees.end(watched, args[0]);
    // The pipe closes before the system has found the orphans, and us, a new parent.
    for (long pause : PAUSES_MILLIS) {
      Thread.sleep(pause);
      ProcessTrees.end(watched, args[0]);
    }
    delete(Path.of(args[1]));
  }

  private static void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Deletes as much of a scratch folder as it can, without following links. */
  static void delete(Path path) {
    File[] entries =
        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.toFile().listFiles() : null;
    for (int i = 0; entries != null && i < entries.length; i++) {
      delete(entries[i].toPath());
    }
    path.toFile().delete();
  }
}
