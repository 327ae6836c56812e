package org.funnelbench.profiles.judge;

import java.util.OptionalDouble;

/** The harness's check of a returned point, which owes nothing to the solver's word. */
public final class Confirmation {
  static final double VIOLATION = 1e-4;

  private static final double GAP = 1e-3;
  private static final double RELATIVE_KKT_RESIDUAL = 1e-3;

  private Confirmation() {}

  /**
   * Tells whether a point is feasible, and either near the best value or a KKT point.
   *
   * @param kkt the KKT residual over max(1, |grad f|), or NaN if it is unknown
   */
  public static boolean holds(double f, double violation, double kkt, OptionalDouble best) {
    boolean nearBest =
        best.stream().anyMatch(value -> Math.abs(f - value) <= GAP * Math.max(1, Math.abs(value)));
    return Double.isFinite(f)
        && violation <= VIOLATION
        && (nearBest || kkt <= RELATIVE_KKT_RESIDUAL);
  }
}
