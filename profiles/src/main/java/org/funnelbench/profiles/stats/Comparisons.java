package org.funnelbench.profiles.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.funnelbench.profiles.cost.CostTable;
import org.funnelbench.profiles.cost.Parallel;
import org.funnelbench.profiles.cost.Trials;

/**
 * Compares solvers in pairs. The unit of evidence is the problem: its repetitions are merged, since
 * they are not independent of one another.
 */
public final class Comparisons {
  /** Larger than the logarithm of any ratio of doubles. */
  private static final double FAILURE = 2048;

  /** Logarithms are ranked on this grid, so that 2/1 ties with 6/3. */
  private static final double GRID = 0x1p-32;

  private final Trials trials;
  private final double logDraw;
  private final long seed;
  private final double[][][] logs;

  public Comparisons(CostTable table) {
    this(Trials.of(table), 0, 0);
  }

  public Comparisons(Trials trials, double drawTolerance, long seed) {
    this.trials = trials;
    this.seed = seed;
    logDraw = StrictMath.log1p(drawTolerance) + GRID / 2;
    logs = trials.repetitions().stream().map(Comparisons::logs).toArray(double[][][]::new);
  }

  private static double[][] logs(CostTable table) {
    return Arrays.stream(table.costs())
        .parallel()
        .map(costs -> Arrays.stream(costs).map(StrictMath::log).toArray())
        .toArray(double[][]::new);
  }

  /** Compares every two of the solvers, the earlier as the first, corrected as one family. */
  public List<Comparison> among(List<String> solvers) {
    List<List<String>> pairs = new ArrayList<>();
    for (int first = 0; first < solvers.size(); first++) {
      for (String second : solvers.subList(first + 1, solvers.size())) {
        pairs.add(List.of(solvers.get(first), second));
      }
    }
    return corrected(Parallel.map(pairs.size(), i -> of(pairs.get(i).get(0), pairs.get(i).get(1))));
  }

  /** Compares two solvers, as a family of one. */
  public Comparison of(String first, String second) {
    if (first.compareTo(second) > 0) {
      // One orientation is computed, so that the two intervals are exact inverses.
      return of(second, first).reversed();
    }
    int a = indexOf(first);
    int b = indexOf(second);
    double[] logRatios = new double[trials.problems().size()];
    double[] differences = new double[logRatios.length];
    int bothSolved = 0;
    int shared = 0;
    for (int problem = 0; problem < logRatios.length; problem++) {
      Duel duel = duel(a, b, problem);
      if (duel.bothSolved > 0) {
        logRatios[bothSolved++] = duel.logRatio();
      }
      if (duel.runs > 0) {
        differences[shared++] = difference(duel);
      }
    }
    return summary(
        first, second, Arrays.copyOf(logRatios, bothSolved), Arrays.copyOf(differences, shared));
  }

  /** Applies Holm's correction to comparisons that are read together, and keeps their order. */
  public static List<Comparison> corrected(List<Comparison> family) {
    List<Integer> byP =
        IntStream.range(0, family.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> family.get(index).test().p()))
            .toList();
    List<Comparison> corrected = new ArrayList<>(family);
    double adjusted = 0;
    for (int rank = 0; rank < byP.size(); rank++) {
      Comparison comparison = family.get(byP.get(rank));
      adjusted = Math.min(1, Math.max(adjusted, (family.size() - rank) * comparison.test().p()));
      corrected.set(byP.get(rank), comparison.withAdjustedP(adjusted));
    }
    return List.copyOf(corrected);
  }

  private record Duel(int runs, int bothSolved, double logSum, int extraFailures) {
    double logRatio() {
      return bothSolved == 0 ? 0 : logSum / bothSolved;
    }
  }

  private Duel duel(int first, int second, int problem) {
    int runs = 0;
    int bothSolved = 0;
    int extraFailures = 0;
    double logSum = 0;
    for (double[][] repetition : logs) {
      double a = repetition[first][problem];
      double b = repetition[second][problem];
      if (!Double.isNaN(a) && !Double.isNaN(b)) {
        runs++;
        if (Double.isFinite(a) && Double.isFinite(b)) {
          bothSolved++;
          logSum += a - b;
        } else {
          extraFailures += Double.compare(a, b);
        }
      }
    }
    return new Duel(runs, bothSolved, logSum, extraFailures);
  }

  private double difference(Duel duel) {
    if (duel.extraFailures != 0) {
      return FAILURE * duel.extraFailures;
    }
    return Math.abs(duel.logRatio()) <= logDraw ? 0 : Math.rint(duel.logRatio() / GRID) * GRID;
  }

  private Comparison summary(
      String first, String second, double[] logRatios, double[] differences) {
    int wins = 0;
    int losses = 0;
    for (double difference : differences) {
      wins += difference < 0 ? 1 : 0;
      losses += difference > 0 ? 1 : 0;
    }
    SignedRank test = SignedRank.of(differences);
    return new Comparison(
        first,
        second,
        logRatios.length,
        wins,
        losses,
        differences.length - wins - losses,
        StrictMath.exp(StatUtils.mean(logRatios)),
        Interval.ofMean(logRatios, seed).exp(),
        test,
        test.p());
  }

  private int indexOf(String solver) {
    int index = trials.solvers().indexOf(solver);
    if (index < 0) {
      throw new IllegalArgumentException("no solver named '" + solver + "' in the cost table");
    }
    return index;
  }
}
