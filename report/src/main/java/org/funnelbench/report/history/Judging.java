package org.funnelbench.report.history;

import java.util.function.DoubleFunction;
import org.funnelbench.profiles.judge.ConvergenceTest;

/**
 * A kind of convergence test, and the tolerance that a report uses.
 *
 * @param kind gives the test at any tolerance; it may ignore the tolerance
 */
public record Judging(DoubleFunction<ConvergenceTest> kind, double tolerance) {
  public ConvergenceTest test() {
    return kind.apply(tolerance);
  }
}
