package org.funnelbench.engine;

/** Exact derivatives of a problem. Entry 0 belongs to f, and entry i to constraint i. */
public interface Derivatives {
  /** Returns the gradient of each function at x. */
  double[][] gradients(double[] x);

  /** Returns the Hessian of each function at x. */
  double[][][] hessians(double[] x);
}
