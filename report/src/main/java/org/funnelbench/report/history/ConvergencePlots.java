package org.funnelbench.report.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.funnelbench.profiles.folder.History;
import org.funnelbench.report.chart.Axis;
import org.funnelbench.report.chart.Chart;
import org.funnelbench.report.chart.ChartFiles;
import org.funnelbench.report.chart.Fonts;
import org.funnelbench.report.chart.Series;
import org.funnelbench.report.text.OutputFolder;

/** Plots the {@link Progress} of runs against their evaluations. */
public final class ConvergencePlots {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 320;

  private ConvergencePlots() {}

  /**
   * Saves the plot of one run in every format, as the file and its siblings with other extensions.
   *
   * @param best the best known f or, failing that, the run's own
   * @return what the user should be told about the files that could not be made
   */
  public static List<String> save(
      Path file, String title, History history, boolean maximizes, double best) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(png|svg|pdf|tex)$", "");
    OutputFolder folder = new OutputFolder(file.toAbsolutePath().resolveSibling(""));
    Chart chart = ofRun(title, history, maximizes, best);
    ChartFiles.save(chart, folder, name);
    return Fonts.advice(chart).stream().toList();
  }

  /** Returns the plot of one run: the error in f and the violation at the best point so far. */
  public static Chart ofRun(String title, History history, boolean maximizes, double best) {
    Progress progress = new Progress(history, maximizes ? -1 : 1, best);
    List<Series> series = new ArrayList<>();
    if (Double.isFinite(best)) {
      series.add(atBestPoints("relative error in f", progress, progress::excess).styled(0));
    }
    if (series.isEmpty() || Arrays.stream(history.violation()).anyMatch(v -> v > 0)) {
      series.add(atBestPoints("violation", progress, progress::violation).styled(1));
    }
    return new Chart(
        title, Axis.linear("Evaluations").from(0), Axis.log10("At the best point so far"), series);
  }

  private static Series atBestPoints(String name, Progress progress, IntToDoubleFunction value) {
    return Series.of(
        name,
        Series.Kind.STEPS,
        progress.steps().asDoubleStream().toArray(),
        progress.steps().map(progress::bestOfFirst).mapToDouble(value).toArray());
  }

  /** Returns the plot of several solvers on one problem. */
  static Chart ofProblem(String title, List<Series> solvers) {
    return new Chart(
        title,
        Axis.log10("Evaluations").from(1),
        Axis.log10("Least error"),
        solvers,
        WIDTH,
        HEIGHT);
  }

  /** Returns the geometric mean of the repetitions' errors, in a band from least to greatest. */
  static Series ofSolver(String name, List<Progress> repetitions) {
    int[] steps = repetitions.stream().flatMapToInt(Progress::steps).distinct().sorted().toArray();
    double[] mean = new double[steps.length];
    double[] low = new double[steps.length];
    double[] high = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      int evaluations = steps[i];
      double[] errors =
          repetitions.stream()
              .mapToDouble(run -> run.leastError(evaluations))
              .filter(Double::isFinite)
              .toArray();
      DoubleSummaryStatistics range = Arrays.stream(errors).summaryStatistics();
      low[i] = range.getMin();
      high[i] = range.getMax();
      double meanLog = Arrays.stream(errors).map(StrictMath::log).average().orElseThrow();
      mean[i] = low[i] == high[i] ? low[i] : StrictMath.exp(meanLog);
    }
    double[] x = Arrays.stream(steps).asDoubleStream().toArray();
    Series series = Series.of(name, Series.Kind.STEPS, x, mean);
    return Arrays.equals(low, high) ? series : series.within(low, high);
  }
}
