package org.funnelbench.cli.solve.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts users' programs, and sees to it that none outlives this JVM. There is one to a JVM. */
public final class Supervisor {
  private static final Set<String> JAVA_SETTINGS =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static @Nullable Supervisor instance;

  private final String mark = UUID.randomUUID() + "/";
  private final Set<ProcessHandle> watched = new HashSet<>();
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Path scratch;
  private final Process guardian;

  private Supervisor() throws IOException {
    scratch = Files.createTempDirectory("funnelbench-").toAbsolutePath();
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classLocation().toString(),
                Guardian.class.getName(),
                mark,
                scratch.toString())
            .redirectError(Redirect.DISCARD);
    // Settings meant for funnelbench, such as a large heap, could keep it from starting.
    builder.environment().keySet().removeAll(JAVA_SETTINGS);
    guardian = builder.start();
    // Until it has answered, a signal to the whole process group would still end it.
    guardian.getInputStream().read();
  }

  public static synchronized Supervisor get() throws IOException {
    if (instance == null) {
      instance = new Supervisor();
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(Supervisor::shutDown));
      } catch (IllegalStateException alreadyExiting) {
        instance.close();
      }
    }
    return instance;
  }

  /** Ends every program, if any was started. For a JVM that is about to exit. */
  public static synchronized void shutDown() {
    if (instance != null) {
      instance.close();
    }
  }

  private synchronized void close() {
    if (closing.getCount() > 0) {
      closing.countDown();
      ProcessTrees.end(watched, mark);
      Guardian.delete(scratch);
      guardian.destroyForcibly();
    }
  }

  /** Returns a new folder for one evaluation's files. */
  synchronized Path newFolder() throws IOException {
    requireOpen();
    return Files.createTempDirectory(Files.createDirectories(scratch), "");
  }

  /** Starts a program whose descendants carry the label. */
  public synchronized Process start(ProcessBuilder program, String label) throws IOException {
    requireOpen();
    program.environment().put(ProcessTrees.MARK_VARIABLE, mark + label);
    Process process = program.start();
    watch(process.toHandle());
    return process;
  }

  /** Has a process ended with the JVM, even where it cannot be found by its mark. */
  public synchronized void watch(ProcessHandle process) {
    watched.removeIf(old -> !old.isAlive());
    watched.add(process);
    try {
      guardian.getOutputStream().write((process.pid() + "\n").getBytes(US_ASCII));
      guardian.getOutputStream().flush();
    } catch (IOException guardianGone) {
      // The run goes on: every end but kill -9 is still cleaned up from here.
    }
  }

  /** Ends these processes and all whose label starts with this one. */
  public void end(Set<ProcessHandle> processes, String label) {
    ProcessTrees.end(processes, mark + label);
  }

  /** Tells whether the JVM is exiting, or begins to within this time. */
  boolean closesWithin(Duration time) throws InterruptedException {
    return closing.await(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void requireOpen() {
    if (closing.getCount() == 0) {
      throw new CancellationException("funnelbench is exiting");
    }
  }

  private static Path classLocation() throws IOException {
    try {
      return Path.of(Guardian.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
