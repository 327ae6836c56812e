package org.funnelbench.profiles.experiment;

import java.util.function.UnaryOperator;
import org.funnelbench.engine.Problem;

/** Makes the problem that a solver sees from the true one. */
@FunctionalInterface
public interface Perturber {
  Perturber NONE = (truth, seed) -> new Instance(truth, UnaryOperator.identity());

  /** Returns a fresh instance for one run. */
  Instance apply(Problem truth, long seed);

  /** The problem that the solver sees, and the map from its points to the true problem's. */
  record Instance(Problem seen, UnaryOperator<double[]> truePoint) {}
}
