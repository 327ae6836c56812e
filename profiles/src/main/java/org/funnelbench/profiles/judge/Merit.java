package org.funnelbench.profiles.judge;

/**
 * OptiProfiler's merit: f where feasible, f with a penalty nearby, and infinite further out.
 *
 * @param free the violation that costs nothing
 * @param limit the violation beyond which the merit is infinite
 */
public record Merit(double free, double limit) {
  private static final double PENALTY = 1e5;

  /** Returns the merit for runs that start with this violation. */
  public static Merit startingFrom(double violation) {
    double initial = Double.isFinite(violation) ? violation : 0;
    return new Merit(Math.min(0.01, 1e-10 * Math.max(1, initial)), Math.max(0.1, 2 * initial));
  }

  /** Takes f as a value to minimize. A failed evaluation has infinite merit. */
  public double of(double f, double violation) {
    boolean counts = Double.isFinite(f) && violation <= limit;
    return counts ? f + PENALTY * Math.max(0, violation - free) : Double.POSITIVE_INFINITY;
  }
}
