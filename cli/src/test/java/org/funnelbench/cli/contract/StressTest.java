package org.funnelbench.cli.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.funnelbench.engine.Options;
import org.funnelbench.engine.Problem;
import org.funnelbench.engine.Solver;
import org.funnelbench.engine.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the contract under random abuse. {@code -Dstress.runs=N} is shared among the solvers, and
 * {@code -Dstress.seed=S} sets the first seed.
 */
class StressTest {
  private static final int RUNS = Integer.getInteger("stress.runs", 600);
  private static final long FIRST_SEED = Long.getLong("stress.seed", 0);
  private static final Duration HANG = Duration.ofMinutes(2);

  @ParameterizedTest
  @MethodSource("org.funnelbench.cli.contract.SolverContractTest#solvers")
  void randomRunsKeepTheContract(Solver solver) {
    List<Solver> solvers = Contract.solvers();
    int left = (RUNS + solvers.size() - 1) / solvers.size();
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (long seed = FIRST_SEED; left > 0; seed++) {
      RandomRun run = new RandomRun(seed);
      Problem problem = run.problem();
      Options options = run.options();
      if (solver.whyNotApplicable(problem).isEmpty()) {
        left--;
        try {
          seen.add(
              assertTimeoutPreemptively(HANG, () -> Contract.solve(solver, problem, options))
                  .status());
        } catch (RuntimeException | AssertionError | StackOverflowError broken) {
          throw new AssertionError(
              solver.name() + ", seed " + seed + ": " + broken + "\n" + run, broken);
        }
      }
    }
    assertThat(seen).as("the endings that were exercised").hasSizeGreaterThan(2);
  }
}
