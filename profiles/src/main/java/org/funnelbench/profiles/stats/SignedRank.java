package org.funnelbench.profiles.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.funnelbench.profiles.cost.RadixSort;

/**
 * Wilcoxon's two-sided signed-rank test. Zeros are dropped and ties share their mean rank.
 * commons-math3's version does neither the first nor the correction for ties, and costs are full of
 * both.
 *
 * @param balance the ranks of the positive differences less those of the negative ones
 */
public record SignedRank(double balance, double p) {
  private static final int MOST_EXACT = 100;

  public static SignedRank of(double[] differences) {
    // The bits of a positive double sort as it does, which leaves the last bit for the sign.
    long[] keys = new long[differences.length];
    int count = 0;
    for (double difference : differences) {
      if (difference != 0) {
        long size = Double.doubleToLongBits(Math.abs(difference));
        keys[count++] = ((size << 1) | (difference > 0 ? 1 : 0)) ^ Long.MIN_VALUE;
      }
    }
    keys = Arrays.copyOf(keys, count);
    RadixSort.sort(keys);
    int[] doubledRanks = new int[keys.length];
    long doubledBalance = 0;
    int end = 0;
    for (int start = 0; start < keys.length; start = end) {
      while (end < keys.length && keys[end] >> 1 == keys[start] >> 1) {
        end++;
      }
      for (int i = start; i < end; i++) {
        doubledRanks[i] = start + end + 1;
        doubledBalance += (keys[i] & 1) == 1 ? doubledRanks[i] : -doubledRanks[i];
      }
    }
    long size = Math.abs(doubledBalance);
    double p = keys.length <= MOST_EXACT ? exact(doubledRanks, size) : normal(doubledRanks, size);
    return new SignedRank(doubledBalance / 2.0, Math.min(1, p));
  }

  /** Returns the share of all choices of signs that are at least as unbalanced. */
  private static double exact(int[] ranks, long balance) {
    int smallerSum = (int) ((Arrays.stream(ranks).sum() - balance) / 2);
    double[] choices = new double[smallerSum + 1];
    choices[0] = 1;
    for (int rank : ranks) {
      for (int sum = smallerSum; sum >= rank; sum--) {
        choices[sum] += choices[sum - rank];
      }
    }
    return Math.scalb(Arrays.stream(choices).sum(), 1 - ranks.length);
  }

  private static double normal(int[] ranks, long balance) {
    double variance = 0;
    for (int rank : ranks) {
      variance += (double) rank * rank;
    }
    return Erf.erfc((double) balance / Math.sqrt(2 * variance));
  }
}
