package org.funnelbench.profiles.judge;

import java.util.function.ToDoubleFunction;
import org.funnelbench.profiles.folder.ProblemEntry;
import org.funnelbench.profiles.folder.RunFolder;
import org.funnelbench.profiles.folder.StoredRun;

/** Asks for a point that is feasible and optimal to one tolerance. */
final class TargetTest extends ConvergenceTest {
  private final double tolerance;

  TargetTest(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public String name() {
    return "target";
  }

  @Override
  public String description() {
    return "The cost is the first evaluation with violation <= %1$s and f <= best + %1$s max(1, |best|)."
        .formatted(Histories.brief(tolerance));
  }

  @Override
  ToDoubleFunction<StoredRun> judge(RunFolder folder, ProblemEntry problem) {
    Histories histories = new Histories(folder, problem);
    double best = problem.sign() * histories.best(tolerance).orElse(Double.NaN);
    double target = best + tolerance * Math.max(1, Math.abs(best));
    return run -> histories.firstPassing(run, (f, v) -> v <= tolerance && f <= target);
  }
}
