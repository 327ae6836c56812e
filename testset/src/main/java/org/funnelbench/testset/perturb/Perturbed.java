package org.funnelbench.testset.perturb;

import java.util.function.UnaryOperator;
import org.funnelbench.engine.Problem;

/**
 * A problem as one run's solver sees it, with the way back to the truth. Its random draws advance
 * with each evaluation, so each run needs its own.
 */
public final class Perturbed {
  private final Problem original;
  private final Problem problem;
  private final UnaryOperator<double[]> toOriginal;

  Perturbed(Problem original, Problem problem, UnaryOperator<double[]> toOriginal) {
    this.original = original;
    this.problem = problem;
    this.toOriginal = toOriginal;
  }

  /** Returns the problem to give to the solver. */
  public Problem problem() {
    return problem;
  }

  /** Returns the point of the original problem that the solver's point stands for. */
  public double[] truePoint(double[] x) {
    return toOriginal.apply(x.clone());
  }

  /** Returns the original problem's f and constraints for the solver's point. Draws nothing. */
  public double[] trueValues(double[] x) {
    return original.evaluate(truePoint(x));
  }

  Perturbed with(Problem changed) {
    return new Perturbed(original, changed, toOriginal);
  }

  /** Takes a problem in new variables, and the map from those to the present ones. */
  Perturbed with(Problem changed, UnaryOperator<double[]> toPresent) {
    return new Perturbed(original, changed, x -> toOriginal.apply(toPresent.apply(x)));
  }
}
