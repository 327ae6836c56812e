package org.funnelbench.testset.formula;

import java.util.List;

/** A function of x, as a list of elementary steps of which the last is the result. Immutable. */
public final class Formula {
  private final Node[] nodes;
  private final boolean linear;

  Formula(List<Node> nodes, boolean linear) {
    this.nodes = nodes.toArray(Node[]::new);
    this.linear = linear;
  }

  /** Returns the value, which is NaN or infinite where the formula is undefined. */
  public double value(double[] x) {
    return values(x)[nodes.length - 1];
  }

  /** Returns the exact gradient. At a kink it is that of one of the pieces that meet there. */
  public double[] gradient(double[] x) {
    return new ChainRule(nodes, values(x), 1).gradient(x.length);
  }

  /** Returns the exact Hessian. */
  public double[][] hessian(double[] x) {
    return linear
        ? new double[x.length][x.length]
        : new ChainRule(nodes, values(x), 2).hessian(x.length);
  }

  /** Tells whether the formula is written as a constant plus multiples of the variables. */
  public boolean isLinear() {
    return linear;
  }

  int size() {
    return nodes.length;
  }

  private double[] values(double[] x) {
    double[] values = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] instanceof Node.Step step) {
        values[i] = step.operation().apply(values[step.left()], values[step.right()]);
      } else if (nodes[i] instanceof Node.Variable variable) {
        values[i] = x[variable.index()];
      } else {
        values[i] = ((Node.Constant) nodes[i]).value();
      }
    }
    return values;
  }
}
