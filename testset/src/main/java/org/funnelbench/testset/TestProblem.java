package org.funnelbench.testset;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.funnelbench.engine.Problem;

/**
 * What a problem file holds. Solvers see only {@link #problem}.
 *
 * @param problem if the file gives a command, this has the shape only and refuses to be evaluated
 * @param best the best known value of f, with the user's sign
 * @param solution where that value is reached
 * @param source where the problem comes from, or ""
 * @param constraintLabels each constraint as it was written
 * @param text the file itself
 */
public record TestProblem(
    String name,
    Problem problem,
    OptionalDouble best,
    Optional<double[]> solution,
    String source,
    List<String> constraintLabels,
    Optional<Command> command,
    String text) {

  @Override
  public Optional<double[]> solution() {
    return solution.map(double[]::clone);
  }

  /** Returns the problem whose values, f and then the constraints, come from this function. */
  public Problem problem(Function<double[], double[]> blackBox) {
    return problem.toBuilder()
        .blackBox(blackBox, problem.constraintLower(), problem.constraintUpper())
        .derivatives(null)
        .linearConstraints(null)
        .build();
  }

  @Override
  public String toString() {
    return name;
  }
}
