package org.funnelbench.profiles.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.funnelbench.profiles.folder.ProblemEntry;
import org.funnelbench.profiles.folder.RunFolder;
import org.funnelbench.profiles.folder.StoredRun;

/** Asks for all but a share tau of the possible fall in the {@link Merit}. */
final class MoreWildTest extends ConvergenceTest {
  private final double tau;

  MoreWildTest(double tau) {
    this.tau = tau;
  }

  @Override
  public String name() {
    return "more-wild";
  }

  @Override
  public String description() {
    return ("The cost is the first evaluation with phi <= tau phi(x0) + (1 - tau) phi*, where tau ="
            + " %s and the merit phi is f plus a penalty on the violation.")
        .formatted(Histories.brief(tau));
  }

  @Override
  ToDoubleFunction<StoredRun> judge(RunFolder folder, ProblemEntry problem) {
    Histories histories = new Histories(folder, problem);
    Map<Merit, Double> leastByMerit = new HashMap<>();
    return run -> {
      Merit merit = Merit.startingFrom(run.startViolation());
      double least = leastByMerit.computeIfAbsent(merit, each -> histories.least(each::of));
      double initial = merit.of(problem.sign() * run.startF(), run.startViolation());
      // From an infinite merit any finite one would pass, so the target test's scale stands in.
      double fall =
          Double.isFinite(initial) ? Math.max(0, initial - least) : Math.max(1, Math.abs(least));
      return histories.firstPassing(run, (f, v) -> merit.of(f, v) <= least + tau * fall);
    };
  }
}
