package org.funnelbench.profiles.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.funnelbench.profiles.cost.CostTable;
import org.funnelbench.profiles.cost.Parallel;

/**
 * The profiles of a cost table, a curve for each solver in the table's order. A curve is a share of
 * the problems that its solver applies to, including those that nobody solves.
 */
public final class Profiles {
  private Profiles() {}

  public static List<Curve> performance(CostTable table) {
    return performance(table, 0);
  }

  /** Dolan and Moré's profile: the share solved within x times the best cost. */
  public static List<Curve> performance(CostTable table, double drawTolerance) {
    return distributions(table, new Ratios(table, drawTolerance)::of);
  }

  /**
   * Moré and Wild's data profile: the share solved within x units of cost.
   *
   * @param units for each problem; n + 1 counts evaluations in simplex gradients
   */
  public static List<Curve> data(CostTable table, double[] units) {
    return distributions(
        table,
        solver ->
            IntStream.range(0, units.length)
                .mapToDouble(problem -> table.cost(solver, problem) / units[problem])
                .toArray());
  }

  /**
   * The nested profile: the mean of performance profiles in waves. After each wave the solver that
   * is fastest most often stops being a rival, until two are left.
   */
  public static List<Curve> nested(CostTable table, double drawTolerance) {
    List<Integer> rivals =
        new ArrayList<>(IntStream.range(0, table.solvers().size()).boxed().toList());
    List<List<Curve>> waves = new ArrayList<>();
    do {
      int[] remaining = rivals.stream().mapToInt(Integer::intValue).toArray();
      List<Curve> wave = distributions(table, new Ratios(table, drawTolerance, remaining)::of);
      waves.add(wave);
      // The name breaks ties, so that the order of the columns does not matter.
      Comparator<Curve> strength =
          Comparator.<Curve>comparingDouble(curve -> curve.at(1))
              .thenComparingDouble(curve -> curve.at(Double.MAX_VALUE))
              .thenComparing(Curve::solver, Comparator.reverseOrder());
      rivals.stream().max(Comparator.comparing(wave::get, strength)).ifPresent(rivals::remove);
    } while (rivals.size() >= 2);
    return IntStream.range(0, table.solvers().size())
        .mapToObj(solver -> Curve.mean(waves.stream().map(wave -> wave.get(solver)).toList()))
        .toList();
  }

  private static List<Curve> distributions(CostTable table, IntFunction<double[]> values) {
    return Parallel.map(
        table.solvers().size(),
        solver -> Curve.distribution(table.solvers().get(solver), values.apply(solver)));
  }
}
