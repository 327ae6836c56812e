package org.funnelbench.profiles.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.funnelbench.profiles.cost.Trials;
import org.funnelbench.profiles.curve.Ratios;

/**
 * One solver's totals. A run is one repetition of one problem.
 *
 * @param index the solver's place in the cost table
 * @param runs the runs on problems that it applies to
 * @param fastest the runs in which no solver was cheaper; ties count for all
 * @param score the mean height of its performance profile on a log axis, from 0 to 1
 */
public record Standing(int index, String solver, int runs, int solved, int fastest, double score) {
  /** Puts the highest score first. */
  public static final Comparator<Standing> BEST_FIRST =
      Comparator.comparingDouble(Standing::score).reversed().thenComparing(Standing::solver);

  /** The axis goes a little past the largest ratio, so that every success beats a failure. */
  private static final double AXIS_MARGIN = 1.1;

  private record Totals(int runs, int solved, int fastest, double logSum, double largestLog) {}

  /** Returns the standings in the table's order of solvers. */
  public static List<Standing> of(Trials trials, double drawTolerance) {
    List<Ratios> ratios =
        trials.repetitions().stream().map(table -> new Ratios(table, drawTolerance)).toList();
    List<Totals> totals =
        IntStream.range(0, trials.solvers().size()).mapToObj(s -> totals(ratios, s)).toList();
    double largestLog = totals.stream().mapToDouble(Totals::largestLog).max().orElse(0);
    double axis = AXIS_MARGIN * Math.max(largestLog, StrictMath.log(2));
    return IntStream.range(0, totals.size())
        .mapToObj(
            solver -> {
              Totals own = totals.get(solver);
              double score = own.runs == 0 ? 0 : (own.solved - own.logSum / axis) / own.runs;
              return new Standing(
                  solver, trials.solvers().get(solver), own.runs, own.solved, own.fastest, score);
            })
        .toList();
  }

  private static Totals totals(List<Ratios> repetitions, int solver) {
    int runs = 0;
    int solved = 0;
    int fastest = 0;
    double logSum = 0;
    double largestLog = 0;
    for (Ratios ratios : repetitions) {
      for (double ratio : ratios.of(solver)) {
        runs += Double.isNaN(ratio) ? 0 : 1;
        if (Double.isFinite(ratio)) {
          double log = StrictMath.log(ratio);
          solved++;
          fastest += ratio == 1 ? 1 : 0;
          logSum += log;
          largestLog = Math.max(largestLog, log);
        }
      }
    }
    return new Totals(runs, solved, fastest, logSum, largestLog);
  }
}
