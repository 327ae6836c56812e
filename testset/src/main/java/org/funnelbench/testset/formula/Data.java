package org.funnelbench.testset.formula;

import java.util.List;

/** A named number, or a named array of numbers or of further arrays. */
public sealed interface Data {
  /** One number. */
  record Scalar(double value) implements Data {}

  /** Items that a formula counts from 1. */
  record Array(List<Data> items) implements Data {}
}
