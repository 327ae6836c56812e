package org.funnelbench.engine.internal.funnel;

import org.funnelbench.engine.Evaluation;

/**
 * An evaluation, unpacked once for the inner loops. The arrays are never changed.
 *
 * @param index its place in the archive
 */
record Sample(int index, double[] x, double[] constraints, Evaluation evaluation) {

  double f() {
    return evaluation.f();
  }

  /** Returns f for function 0, and constraint j for function j. */
  double value(int function) {
    return function == 0 ? f() : constraints[function - 1];
  }

  boolean failed() {
    return evaluation.failed();
  }

  boolean isSameAs(Sample other) {
    return index == other.index;
  }
}
