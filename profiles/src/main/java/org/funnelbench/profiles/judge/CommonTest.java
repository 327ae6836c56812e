package org.funnelbench.profiles.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.funnelbench.profiles.folder.ProblemEntry;
import org.funnelbench.profiles.folder.RunFolder;
import org.funnelbench.profiles.folder.StoredRun;

/** The common stopping test of the thesis's section 4.1.6.5. */
final class CommonTest extends ConvergenceTest {
  /** As printed, the test demands exact feasibility of a solver that starts feasible. */
  private static final double LEAST_INITIAL_ERROR = 1e-2;

  private final double tolerance;

  CommonTest(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public String name() {
    return "common";
  }

  @Override
  public String description() {
    return ("The cost is the first evaluation with |f - best| <= %1$s max(0.01, |f(x0) - best|)"
            + " and violation <= %1$s max(0.01, violation(x0)).")
        .formatted(Histories.brief(tolerance));
  }

  @Override
  ToDoubleFunction<StoredRun> judge(RunFolder folder, ProblemEntry problem) {
    Histories histories = new Histories(folder, problem);
    Map<Double, Double> bestByLimit = new HashMap<>();
    return run -> {
      double violationLimit = allowed(run.startViolation());
      double best =
          bestByLimit.computeIfAbsent(
              violationLimit, limit -> problem.sign() * histories.best(limit).orElse(Double.NaN));
      double gapLimit = allowed(Math.abs(problem.sign() * run.startF() - best));
      return histories.firstPassing(
          run, (f, v) -> Math.abs(f - best) <= gapLimit && v <= violationLimit);
    };
  }

  /** An error that is undefined at the start counts as 1, which makes the test absolute. */
  private double allowed(double initialError) {
    return tolerance
        * (Double.isFinite(initialError) ? Math.max(LEAST_INITIAL_ERROR, initialError) : 1);
  }
}
