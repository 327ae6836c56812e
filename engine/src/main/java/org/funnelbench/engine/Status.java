package org.funnelbench.engine;

import java.util.Locale;

/** Why a run ended. Later releases may add values. */
public enum Status {
  /** The point is feasible and passed the solver's own test. */
  CONVERGED,
  /** A feasible point reached the target value. */
  TARGET,
  /** The evaluations were used up. */
  BUDGET,
  /** The time limit passed. */
  TIMEOUT,
  /** The solver found no feasible point and could not reduce the violation further. */
  INFEASIBLE,
  /** The objective seems to improve without limit on feasible points. */
  UNBOUNDED,
  /** The solver could make no more progress, but its test was not passed. */
  STALLED,
  /** A listener or an interruption asked the run to stop. */
  STOPPED,
  /** No evaluation succeeded, or an exception ended the run. */
  FAILED,
  /** The solver does not handle this kind of problem, and evaluated nothing. */
  NOT_APPLICABLE;

  /** Returns the word used in files and output, such as {@code not-applicable}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
