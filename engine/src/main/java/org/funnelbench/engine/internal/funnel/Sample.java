package org.funnelbench.engine.internal.funnel;

import java.util.function.ToDoubleFunction;
import org.funnelbench.engine.Evaluation;

/**
 * An evaluation, unpacked once for the inner loops. The arrays are never changed.
 *
 * @param index its place in the archive
 * @param failed whether its values are useless: not finite, or absurdly large
 */
record Sample(int index, double[] x, double[] constraints, Evaluation evaluation, boolean failed) {

  double f() {
    return evaluation.f();
  }

  /** Returns f for function 0, and constraint j for function j. */
  double value(int function) {
    return function == 0 ? f() : constraints[function - 1];
  }

  /** Tells whether it is better in f or in violation, and no worse in the other. */
  boolean dominates(Sample other, ToDoubleFunction<Sample> violation) {
    double gain = violation.applyAsDouble(other) - violation.applyAsDouble(this);
    return !failed() && f() <= other.f() && gain >= 0 && (f() < other.f() || gain > 0);
  }

  boolean isSameAs(Sample other) {
    return index == other.index;
  }
}
