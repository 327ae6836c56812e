package org.funnelbench.baselines.cdfo;

import java.util.ArrayList;
import java.util.List;

/** Pairs of f and violation that every later iterate must beat in one of the two, by a margin. */
final class Filter {
  private static final double MARGIN = 1e-4;

  record Pair(double f, double violation) {
    /** Tells whether this pair lowers the other's violation or its f enough. */
    boolean improvesOn(Pair other) {
      return violation < (1 - MARGIN) * other.violation || f < other.f - MARGIN * violation;
    }

    private boolean dominates(Pair other) {
      return f <= other.f && violation <= other.violation;
    }
  }

  private final List<Pair> pairs = new ArrayList<>();

  /** Starts with the ceiling on the violation, as a pair that no f can beat. */
  Filter(double largestViolation) {
    pairs.add(new Pair(Double.NEGATIVE_INFINITY, largestViolation));
  }

  boolean accepts(Pair trial) {
    return pairs.stream().allMatch(trial::improvesOn);
  }

  /** Adds a pair and drops those that it dominates. */
  void add(Pair pair) {
    pairs.removeIf(pair::dominates);
    pairs.add(pair);
  }
}
