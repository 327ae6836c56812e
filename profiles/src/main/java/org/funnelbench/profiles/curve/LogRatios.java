package org.funnelbench.profiles.curve;

import java.util.stream.DoubleStream;
import org.funnelbench.profiles.cost.CostTable;
import org.funnelbench.profiles.cost.Trials;

/** Morales's log-ratio profile of two solvers. */
public final class LogRatios {
  private static final double LN_2 = StrictMath.log(2);

  private LogRatios() {}

  /**
   * Returns log2(first's cost / second's cost), sorted, for each problem that both apply to and
   * each repetition. It is infinite where just one fails, and 0 for a draw or where both fail.
   */
  public static double[] sorted(Trials trials, int first, int second, double drawTolerance) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (CostTable table : trials.repetitions()) {
      for (int problem = 0; problem < table.problems().size(); problem++) {
        if (table.applies(first, problem) && table.applies(second, problem)) {
          double a = table.cost(first, problem);
          double b = table.cost(second, problem);
          boolean draw = a == b || Ratios.isDraw(Math.max(a, b) / Math.min(a, b), drawTolerance);
          values.add(draw ? 0 : StrictMath.log(a / b) / LN_2);
        }
      }
    }
    return values.build().sorted().toArray();
  }
}
