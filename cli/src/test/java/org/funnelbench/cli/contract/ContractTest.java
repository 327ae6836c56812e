package org.funnelbench.cli.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.funnelbench.engine.Evaluator;
import org.funnelbench.engine.Options;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Problem;
import org.funnelbench.engine.Solver;
import org.funnelbench.engine.Status;
import org.junit.jupiter.api.Test;

/** Shows that the contract's checks catch a solver that breaks it. */
class ContractTest {
  private record OnePoint(Status claim, double... x) implements Solver {
    @Override
    public String name() {
      return "one point";
    }

    @Override
    public boolean mayLeaveBounds() {
      return true;
    }

    @Override
    public Outcome search(Evaluator evaluator) {
      return Outcome.of(claim, evaluator.evaluate(x), "done");
    }
  }

  private final Problem corner = HardCase.problem("corner");

  @Test
  void catchesARoundingErrorAtABound() {
    Solver solver = new OnePoint(Status.STALLED, Math.nextDown(-2.0), 0);
    assertThatThrownBy(() -> Contract.solve(solver, corner, Options.defaults()))
        .hasMessageContaining("in bounds");
  }

  @Test
  void catchesAFalseClaimOfAnExhaustedBudget() {
    Solver solver = new OnePoint(Status.BUDGET, 0, 0);
    assertThatThrownBy(() -> Contract.solve(solver, corner, Options.defaults()))
        .hasMessageContaining("size: 1000");
  }
}
