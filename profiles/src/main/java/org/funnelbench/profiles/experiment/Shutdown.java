package org.funnelbench.profiles.experiment;

import java.util.concurrent.CountDownLatch;

/**
 * Keeps Ctrl-C out of the results. The signal reaches child processes too, and their death must not
 * be stored as a failure of the solver or the problem.
 */
final class Shutdown {
  /** A child can die of a signal before this process has reacted to the same one. */
  private static final long SIGNAL_DELAY_MILLIS = 500;

  private Shutdown() {}

  /** Returns unless the process is ending. */
  static void holdIfUnderWay(boolean childMayHaveDied) throws InterruptedException {
    if (childMayHaveDied) {
      Thread.sleep(SIGNAL_DELAY_MILLIS);
    }
    Thread probe = new Thread(() -> {});
    try {
      Runtime.getRuntime().addShutdownHook(probe);
      Runtime.getRuntime().removeShutdownHook(probe);
    } catch (IllegalStateException shuttingDown) {
      new CountDownLatch(1).await();
    }
  }
}
