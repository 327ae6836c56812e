package org.funnelbench.engine.internal.funnel.step;

/** The loop in which the solver spends most of its time, in a form that the compiler vectorizes. */
public final class Rows {
  private Rows() {}

  /** Subtracts factors[k] rows[k], for k below the count, from the target's entries from "from". */
  public static void subtract(
      double[] target, int from, double[][] rows, double[] factors, int count) {
    int k = 0;
    for (; k + 3 < count; k += 4) {
      double[] a = rows[k];
      double[] b = rows[k + 1];
      double[] c = rows[k + 2];
      double[] d = rows[k + 3];
      double p = factors[k];
      double q = factors[k + 1];
      double r = factors[k + 2];
      double s = factors[k + 3];
      for (int j = from; j < target.length; j++) {
        target[j] -= p * a[j] + q * b[j] + r * c[j] + s * d[j];
      }
    }
    for (; k < count; k++) {
      double[] a = rows[k];
      double p = factors[k];
      for (int j = from; j < target.length; j++) {
        target[j] -= p * a[j];
      }
    }
  }
}
