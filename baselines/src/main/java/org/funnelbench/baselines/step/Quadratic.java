package org.funnelbench.baselines.step;

import org.funnelbench.engine.internal.linalg.Matrices;
import org.funnelbench.engine.internal.linalg.Vectors;

/** The function gradient . d + d' hessian d / 2 of a step d. */
public record Quadratic(double[] gradient, double[][] hessian) {
  public static Quadratic zero(int dimension) {
    return new Quadratic(new double[dimension], new double[dimension][dimension]);
  }

  public double at(double[] d) {
    return Vectors.dot(gradient, d) + curvature(d) / 2;
  }

  /** Returns d' hessian d. */
  public double curvature(double[] d) {
    return Vectors.dot(d, Matrices.times(hessian, d));
  }

  public double[] gradientAt(double[] d) {
    return Vectors.add(gradient, Matrices.times(hessian, d));
  }

  public Quadratic times(double factor) {
    double[][] scaled = new double[gradient.length][gradient.length];
    Matrices.addTo(scaled, factor, hessian);
    return new Quadratic(Vectors.scale(factor, gradient), scaled);
  }

  /** Returns about the most that the function can change within this radius. */
  public double size(double radius) {
    return radius * (Vectors.maxNorm(gradient) + radius * Matrices.maxNorm(hessian));
  }
}
