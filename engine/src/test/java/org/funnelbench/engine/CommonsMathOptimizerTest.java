package org.funnelbench.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.junit.jupiter.api.Test;

class CommonsMathOptimizerTest {
  private static final ObjectiveFunction BOWL =
      new ObjectiveFunction(x -> Math.pow(x[0] - 3, 2) + Math.pow(x[1] + 2, 2));
  private static final InitialGuess START = new InitialGuess(new double[] {0, 0});

  private final CommonsMathOptimizer optimizer = new CommonsMathOptimizer();

  private static LinearConstraint sum(Relationship relationship, double value) {
    return new LinearConstraint(new double[] {1, 1}, relationship, value);
  }

  @Test
  void maximizesWithinBounds() {
    SimpleBounds bounds = new SimpleBounds(new double[] {-1, -1}, new double[] {1, 1});
    PointValuePair found = optimizer.optimize(BOWL, START, bounds, GoalType.MAXIMIZE);
    assertThat(found.getPoint()).containsExactly(new double[] {-1, 1}, within(1e-6));
    assertThat(found.getValue()).isCloseTo(25, within(1e-5));
    assertThat(optimizer.getEvaluations()).isEqualTo(optimizer.result().evaluations());
  }

  @Test
  void obeysLinearConstraintsAndSigns() {
    LinearConstraintSet set = new LinearConstraintSet(sum(Relationship.LEQ, 2));
    assertThat(optimizer.optimize(BOWL, START, set, new NonNegativeConstraint(true)).getPoint())
        .containsExactly(new double[] {2, 0}, within(1e-3));
  }

  @Test
  void returnsTheBestPointAtALimit() {
    assertThat(optimizer.optimize(BOWL, START, new MaxEval(3)).getValue()).isLessThanOrEqualTo(13);
    assertThat(optimizer.result().status()).isEqualTo(Status.BUDGET);
    optimizer.optimize(new MaxEval(100), new MaxIter(1));
    assertThat(optimizer.result().status()).isEqualTo(Status.STOPPED);
    assertThat(optimizer.getIterations()).isEqualTo(1);
  }

  @Test
  void throwsWithoutAFeasiblePoint() {
    LinearConstraintSet set =
        new LinearConstraintSet(sum(Relationship.EQ, 0), sum(Relationship.GEQ, 1));
    assertThatThrownBy(() -> optimizer.optimize(BOWL, START, set))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("infeasible: the least violation");
  }
}
