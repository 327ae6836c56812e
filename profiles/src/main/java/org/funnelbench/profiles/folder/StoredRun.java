package org.funnelbench.profiles.folder;

import org.funnelbench.engine.Status;

/**
 * One row of runs.csv. Every value is the true one, whatever the solver saw.
 *
 * @param returned the number of the returned evaluation, from 1; or 0 if there was none
 * @param kkt the KKT residual there over max(1, |grad f|), or NaN without exact derivatives
 * @param confirmed whether the returned point passed the harness's check
 * @param startF f at the start, projected on the bounds
 * @param outsideBounds how many evaluations the solver asked for outside the bounds
 */
public record StoredRun(
    RunKey key,
    Status status,
    int evaluations,
    int returned,
    double f,
    double violation,
    double kkt,
    boolean confirmed,
    double startF,
    double startViolation,
    int outsideBounds,
    double solverSeconds,
    String message) {

  public String solver() {
    return key.solver();
  }

  public String problem() {
    return key.problem();
  }

  public int repetition() {
    return key.repetition();
  }
}
