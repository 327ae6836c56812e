package org.funnelbench.engine.internal.funnel.step;

/** A smooth model of the change in one function, as a function of the step d. It is 0 at d = 0. */
public interface Model {
  double change(double[] d);

  double[] gradient(double[] d);

  /** Adds the Hessian at d, times the factor, to the target. */
  void addHessian(double[] d, double factor, double[][] target);
}
