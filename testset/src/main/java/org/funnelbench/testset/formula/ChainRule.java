package org.funnelbench.testset.formula;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/**
 * Exact derivatives of a formula at one point.
 *
 * <p>DerivativeStructure differentiates each step in its two operands, and a backward sweep chains
 * them. One structure in all n variables would cost n^2 for every step.
 */
final class ChainRule {
  /** The partial derivatives of a step in its operands a and b. */
  private record Partials(double a, double b, double aa, double ab, double bb) {}

  private final Node[] nodes;
  private final Partials[] partials;

  /** The derivative of the result in each node. */
  private final double[] adjoints;

  ChainRule(Node[] nodes, double[] values, int order) {
    this.nodes = nodes;
    partials = new Partials[nodes.length];
    adjoints = new double[nodes.length];
    adjoints[nodes.length - 1] = 1;
    for (int i = nodes.length - 1; i >= 0; i--) {
      if (nodes[i] instanceof Node.Step step) {
        partials[i] = partials(step, values, order);
        adjoints[step.left()] += times(adjoints[i], partials[i].a);
        adjoints[step.right()] += times(adjoints[i], partials[i].b);
      }
    }
  }

  double[] gradient(int dimension) {
    return atVariables(adjoints, dimension);
  }

  double[][] hessian(int dimension) {
    double[][] hessian = new double[dimension][dimension];
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] instanceof Node.Variable variable) {
        hessian[variable.index()] = atVariables(adjointSlopes(slopes(i)), dimension);
      }
    }
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < i; j++) {
        hessian[i][j] = hessian[j][i];
      }
    }
    return hessian;
  }

  /** Returns the derivative of each node in the given one. */
  private double[] slopes(int variable) {
    double[] slopes = new double[nodes.length];
    slopes[variable] = 1;
    for (int i = variable + 1; i < nodes.length; i++) {
      if (nodes[i] instanceof Node.Step step) {
        slopes[i] =
            times(slopes[step.left()], partials[i].a) + times(slopes[step.right()], partials[i].b);
      }
    }
    return slopes;
  }

  /** Differentiates the backward sweep along the given slopes. */
  private double[] adjointSlopes(double[] slopes) {
    double[] result = new double[nodes.length];
    for (int i = nodes.length - 1; i >= 0; i--) {
      if (nodes[i] instanceof Node.Step step) {
        Partials p = partials[i];
        double a = slopes[step.left()];
        double b = slopes[step.right()];
        result[step.left()] +=
            times(result[i], p.a) + times(adjoints[i], times(a, p.aa) + times(b, p.ab));
        result[step.right()] +=
            times(result[i], p.b) + times(adjoints[i], times(a, p.ab) + times(b, p.bb));
      }
    }
    return result;
  }

  private double[] atVariables(double[] byNode, int dimension) {
    double[] byVariable = new double[dimension];
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] instanceof Node.Variable variable) {
        byVariable[variable.index()] = byNode[i];
      }
    }
    return byVariable;
  }

  private static Partials partials(Node.Step step, double[] values, int order) {
    DerivativeStructure local =
        step.operation().differentiate(values[step.left()], values[step.right()], order);
    return new Partials(
        local.getPartialDerivative(1, 0),
        local.getPartialDerivative(0, 1),
        order < 2 ? 0 : local.getPartialDerivative(2, 0),
        order < 2 ? 0 : local.getPartialDerivative(1, 1),
        order < 2 ? 0 : local.getPartialDerivative(0, 2));
  }

  /** An infinite partial derivative must not spoil the variables that do not pass through it. */
  private static double times(double weight, double partial) {
    return weight == 0 ? 0 : weight * partial;
  }
}
