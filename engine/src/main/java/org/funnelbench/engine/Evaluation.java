package org.funnelbench.engine;

import java.util.Arrays;

/** One point with its objective and constraint values. Immutable. */
public final class Evaluation {
  private final int number;
  private final double[] x;
  private final double f;
  private final double[] constraints;
  private final double violation;

  /** Records an evaluation; see the accessors for the meaning of each part. */
  public Evaluation(int number, double[] x, double f, double[] constraints, double violation) {
    this.number = number;
    this.x = x.clone();
    this.f = f;
    this.constraints = constraints.clone();
    this.violation = violation;
  }

  /** Returns its place in the run, from 1; or 0 if the run did not pay for it. */
  public int number() {
    return number;
  }

  /** Returns the point. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the objective value. */
  public double f() {
    return f;
  }

  /** Returns the constraint values. */
  public double[] constraints() {
    return constraints.clone();
  }

  /** Returns the largest violation of any constraint or bound. */
  public double violation() {
    return violation;
  }

  /** Tells whether any value is NaN or infinite. A failed evaluation still counts. */
  public boolean failed() {
    for (double value : constraints) {
      if (!Double.isFinite(value)) {
        return true;
      }
    }
    return !Double.isFinite(f);
  }

  @Override
  public String toString() {
    return "#" + number + " x=" + Arrays.toString(x) + " f=" + f + " violation=" + violation;
  }
}
