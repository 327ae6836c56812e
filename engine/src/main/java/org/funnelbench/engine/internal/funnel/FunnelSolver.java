package org.funnelbench.engine.internal.funnel;

import org.funnelbench.engine.Evaluator;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Solver;
import org.funnelbench.engine.Status;

/** The default solver. */
public final class FunnelSolver implements Solver {
  @Override
  public String name() {
    return "funnel";
  }

  @Override
  public Outcome search(Evaluator evaluator) {
    return Outcome.of(
        Status.FAILED, evaluator.evaluate(evaluator.start()), "funnel is not implemented yet");
  }
}
