package org.funnelbench.engine;

/** Watches a run, on the thread that called the solver. */
@FunctionalInterface
public interface Listener {
  /** Sees each new evaluation, in order. Returns true to go on, or false to stop the run. */
  boolean evaluated(Evaluation evaluation);

  /**
   * Sees the end of each iteration.
   *
   * @param number counts iterations from 1
   * @param kind the solver's word for what it did
   * @param current the solver's current point
   * @param radius its trust-region radius or step length
   */
  default void iterated(int number, String kind, Evaluation current, double radius) {}
}
