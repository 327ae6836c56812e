package org.funnelbench.profiles.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs tasks on a few threads. Each task may hold a copy of a table's column or a bitmap, so a
 * thread for each of many cores would fill the heap.
 */
public final class Parallel {
  private static final int MOST_THREADS = 4;

  private Parallel() {}

  /** Returns the results of tasks 0 to count - 1, in that order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, MOST_THREADS)
        .parallel()
        .forEach(
            thread -> {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                results.set(i, task.apply(i));
              }
            });
    return List.copyOf(results);
  }
}
