package org.funnelbench.testset.formula;

/** A value in the graph of a file's formulas. Operands are numbers of earlier nodes. */
sealed interface Node {
  record Constant(double value) implements Node {}

  record Variable(int index) implements Node {}

  record Step(Operation operation, int left, int right) implements Node {}
}
