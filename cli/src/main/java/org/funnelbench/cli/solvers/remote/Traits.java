package org.funnelbench.cli.solvers.remote;

import java.util.Optional;
import java.util.function.Function;
import org.funnelbench.engine.Problem;
import org.funnelbench.engine.Solver;

/** All that a solver says about itself. */
record Traits(
    String name,
    String description,
    boolean usesDerivatives,
    boolean usesLinearConstraints,
    boolean mayLeaveBounds,
    Function<Problem, Optional<String>> obstacle) {

  static Traits of(Solver solver) {
    return new Traits(
        solver.name(),
        solver.description(),
        solver.usesDerivatives(),
        solver.usesLinearConstraints(),
        solver.mayLeaveBounds(),
        solver::whyNotApplicable);
  }

  /** A program sees values only, and its steps are taken as they come. */
  static Traits ofProgram(String name, String description) {
    return new Traits(
        name,
        description.isEmpty() ? name : description,
        false,
        false,
        true,
        problem -> Optional.empty());
  }

  /** A solver that speaks for another, and supplies only the search. */
  abstract static class Proxy implements Solver {
    private final Traits traits;

    Proxy(Traits traits) {
      this.traits = traits;
    }

    @Override
    public String name() {
      return traits.name;
    }

    @Override
    public String description() {
      return traits.description;
    }

    @Override
    public boolean usesDerivatives() {
      return traits.usesDerivatives;
    }

    @Override
    public boolean usesLinearConstraints() {
      return traits.usesLinearConstraints;
    }

    @Override
    public boolean mayLeaveBounds() {
      return traits.mayLeaveBounds;
    }

    @Override
    public Optional<String> whyNotApplicable(Problem problem) {
      return traits.obstacle.apply(problem);
    }
  }
}
