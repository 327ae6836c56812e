package org.funnelbench.profiles.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;

/** A 95% confidence interval. Its ends are NaN if there are too few values for one. */
public record Interval(double low, double high) {
  private static final int RESAMPLES = 2000;
  private static final int TAIL = RESAMPLES / 40;
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Beyond this many values, resampled means are normal to within the noise of resampling. */
  private static final int MOST_RESAMPLED = 1000;

  /** Returns the percentile bootstrap interval of the mean, whatever the order of the values. */
  public static Interval ofMean(double[] values, long seed) {
    int count = values.length;
    if (count < 2) {
      return new Interval(Double.NaN, Double.NaN);
    }
    if (count > MOST_RESAMPLED) {
      double mean = StatUtils.mean(values);
      double error = Math.sqrt(StatUtils.populationVariance(values, mean) / count);
      return new Interval(mean - NORMAL_QUANTILE * error, mean + NORMAL_QUANTILE * error);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    SplittableRandom random = new SplittableRandom(seed);
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += sorted[(int) (((random.nextLong() >>> 32) * count) >>> 32)];
      }
      means[resample] = sum / count;
    }
    Arrays.sort(means);
    return new Interval(means[TAIL], means[RESAMPLES - 1 - TAIL]);
  }

  Interval exp() {
    return new Interval(StrictMath.exp(low), StrictMath.exp(high));
  }
}
