package org.funnelbench.profiles.stats;

/**
 * Two solvers compared on the problems that both apply to.
 *
 * @param bothSolved the problems behind {@code ratio}
 * @param wins problems on which the first is cheaper, or solves where the second fails
 * @param ratio the geometric mean of first's cost / second's cost; NaN if no problem is solved by
 *     both
 * @param interval the 95% interval of the ratio
 * @param test the signed-rank test, in which a failure is worse than any cost
 * @param adjustedP its p-value after Holm's correction over the pairs compared together
 */
public record Comparison(
    String first,
    String second,
    int bothSolved,
    int wins,
    int losses,
    int draws,
    double ratio,
    Interval interval,
    SignedRank test,
    double adjustedP) {
  public static final double SIGNIFICANCE = 0.05;

  /** Tells whether the first is significantly better. */
  public boolean firstWins() {
    return adjustedP < SIGNIFICANCE && test.balance() < 0;
  }

  /** Tells whether the second is significantly better. */
  public boolean secondWins() {
    return adjustedP < SIGNIFICANCE && test.balance() > 0;
  }

  /** Returns the same comparison as the second solver sees it. */
  public Comparison reversed() {
    return new Comparison(
        second,
        first,
        bothSolved,
        losses,
        wins,
        draws,
        1 / ratio,
        new Interval(1 / interval.high(), 1 / interval.low()),
        new SignedRank(-test.balance(), test.p()),
        adjustedP);
  }

  Comparison withAdjustedP(double p) {
    return new Comparison(first, second, bothSolved, wins, losses, draws, ratio, interval, test, p);
  }
}
