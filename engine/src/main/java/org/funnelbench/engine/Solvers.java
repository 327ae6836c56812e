package org.funnelbench.engine;

import java.util.ArrayList;
import java.util.List;
import org.funnelbench.engine.internal.deft.DeftSolvers;
import org.funnelbench.engine.internal.funnel.FunnelSolver;
import org.funnelbench.engine.internal.input.Suggestions;
import org.funnelbench.engine.internal.linesearch.LineSearchSettings;
import org.funnelbench.engine.internal.linesearch.LineSearchSolver;

/** The solvers of this library. */
public final class Solvers {
  private Solvers() {}

  /** Returns the default solver, which aims at the fewest evaluations. */
  public static Solver funnel() {
    return new FunnelSolver();
  }

  /** Returns every solver, the default first. */
  public static List<Solver> all() {
    List<Solver> solvers = new ArrayList<>();
    solvers.add(funnel());
    solvers.addAll(DeftSolvers.all());
    solvers.add(new LineSearchSolver(LineSearchSettings.DEFAULTS));
    return List.copyOf(solvers);
  }

  /** Returns the solver with this name, such as {@code deft-l2}. */
  public static Solver named(String name) {
    List<Solver> solvers = all();
    for (Solver solver : solvers) {
      if (solver.name().equals(name)) {
        return solver;
      }
    }
    List<String> names = solvers.stream().map(Solver::name).toList();
    throw new IllegalArgumentException(
        "unknown solver '" + name + "'" + Suggestions.didYouMean(name, names));
  }
}
