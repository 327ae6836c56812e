package org.funnelbench.engine.internal.deft;

import java.util.List;
import org.funnelbench.engine.Solver;

/** The thesis's trust-funnel solvers. */
public final class DeftSolvers {
  private DeftSolvers() {}

  public static List<Solver> all() {
    return List.of();
  }
}
