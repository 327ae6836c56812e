package org.funnelbench.profiles.experiment;

import org.funnelbench.engine.Evaluator;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Solver;

/** A solver in another process, which takes time to start and can be killed. */
public interface RemoteSolver extends Solver {
  /** Waits until a process is ready for one run. */
  Session open(long seed);

  @Override
  default Outcome search(Evaluator evaluator) {
    try (Session session = open(0)) {
      return session.search(evaluator);
    }
  }

  /** The solver for one run. */
  interface Session extends Solver, AutoCloseable {
    /** Returns what the process printed during the run, shortened if it was long. */
    String output();

    /** Ends the run. If the search is still going on, the process is killed. */
    @Override
    void close();
  }
}
