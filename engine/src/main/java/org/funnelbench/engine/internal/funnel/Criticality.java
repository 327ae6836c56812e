package org.funnelbench.engine.internal.funnel;

import java.util.Arrays;
import org.funnelbench.engine.internal.funnel.model.Quadratic;
import org.funnelbench.engine.internal.funnel.model.SlopeUncertainty;
import org.funnelbench.engine.internal.funnel.step.Box;
import org.funnelbench.engine.internal.funnel.step.Constraints;
import org.funnelbench.engine.internal.funnel.step.Stationarity;
import org.funnelbench.engine.internal.linalg.Matrices;
import org.funnelbench.engine.internal.linalg.Vectors;

/**
 * The models' KKT residual at the centre, relative to the gradient, and how far it can be trusted.
 *
 * <p>It is the larger of two. One is in the user's variables, relative to max(1, |gradient|). The
 * other is in scaled variables and relative to the size of f, so that neither a tiny f nor huge
 * variables can pass for a minimum.
 */
final class Criticality {
  private static final double FARTHEST_PROBE = 1e-3;
  private static final double NEAREST_PROBE = 1e-8;

  private final Models models;
  private final double residual;
  private final double[] multipliers;
  private final double gradientUnit;

  /** The size of f is the least of max(1, |f|) and the range of the values seen. */
  Criticality(Models models, double[] scales, double sizeOfF) {
    this.models = models;
    double[] zero = new double[scales.length];
    double[] gradient = models.objective().gradient(zero);
    Constraints constraints = models.constraints(new double[0]);
    double[][] jacobian = constraints.jacobian(zero);
    Box room = models.room();
    double scaledUnit = Math.max(sizeOfF, Vectors.norm(gradient));
    Stationarity scaled =
        Stationarity.of(gradient, scaledUnit, jacobian, constraints.limits(), room);
    double[] inverse = Arrays.stream(scales).map(scale -> 1 / scale).toArray();
    double[] userGradient = product(gradient, inverse);
    double userUnit = Math.max(1, Vectors.norm(userGradient));
    Stationarity user =
        Stationarity.of(
            userGradient,
            userUnit,
            Arrays.stream(jacobian).map(row -> product(row, inverse)).toArray(double[][]::new),
            constraints.limits(),
            new Box(product(room.lower(), scales), product(room.upper(), scales)));
    residual = Math.max(scaled.residual(), user.residual());
    multipliers = user.multipliers();
    gradientUnit = Math.min(scaledUnit, userUnit / Vectors.maxNorm(inverse));
  }

  double residual() {
    return residual;
  }

  double[] multipliers() {
    return multipliers;
  }

  /**
   * Returns how near the points must lie for the error in the Lagrangian's gradient to be within
   * the tolerance. Curvature causes that error, and sets the distance; rounding sets a floor.
   */
  double certifyingDistance(double tolerance) {
    SlopeUncertainty uncertainty = models.site().uncertainty();
    double curvature = 0;
    double size = 0;
    for (int j = 0; j < models.fits().size(); j++) {
      double weight = j == 0 ? 1 : Math.abs(multipliers[j - 1]);
      if (weight > 0) {
        Quadratic taylor = models.fits().get(j).taylor();
        double seen = Matrices.maxNorm(taylor.hessian());
        double suspected = uncertainty.curvature(models.changes()[j]);
        curvature += weight * Math.max(Vectors.norm(taylor.slope()), Math.max(seen, suspected));
        size += weight * Math.abs(models.centre().value(j));
      }
    }
    double wanted = tolerance * gradientUnit / curvature;
    double floor = Math.max(NEAREST_PROBE, Math.sqrt(10 * Math.ulp(size) / curvature));
    double distance = Math.min(FARTHEST_PROBE, Math.max(wanted, floor));
    return Double.isNaN(distance) ? FARTHEST_PROBE : distance;
  }

  private static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> a[i] * b[i]);
    return product;
  }
}
