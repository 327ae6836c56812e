package org.funnelbench.testset.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Numbers each distinct value of a file's formulas. Operations on constants are done at once, and
 * nothing else is simplified: 0*sqrt(x1) stays undefined where x1 is negative.
 */
final class Graph {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final BitSet nonlinear = new BitSet();

  int constant(double value) {
    return number(new Node.Constant(value));
  }

  int variable(int index) {
    return number(new Node.Variable(index));
  }

  int apply(Operation operation, int operand) {
    return apply(operation, operand, constant(0));
  }

  int apply(Operation operation, int left, int right) {
    OptionalDouble a = valueOf(left);
    OptionalDouble b = valueOf(right);
    if (a.isPresent() && b.isPresent()) {
      return constant(operation.apply(a.getAsDouble(), b.getAsDouble()));
    }
    boolean keepsLinear =
        switch (operation) {
          case ADD, SUBTRACT, NEGATE -> true;
          case MULTIPLY -> a.isPresent() || b.isPresent();
          case DIVIDE -> b.isPresent();
          case POWER -> b.orElse(0) == 1;
          default -> false;
        };
    boolean constantPower = operation == Operation.POWER && b.isPresent();
    int step =
        number(new Node.Step(constantPower ? Operation.CONSTANT_POWER : operation, left, right));
    nonlinear.set(step, !keepsLinear || nonlinear.get(left) || nonlinear.get(right));
    return step;
  }

  /** Returns the node's value, unless it depends on x. */
  OptionalDouble valueOf(int node) {
    return nodes.get(node) instanceof Node.Constant constant
        ? OptionalDouble.of(constant.value())
        : OptionalDouble.empty();
  }

  /** Returns the formula made of the nodes that this one needs, numbered afresh. */
  Formula extract(int result) {
    BitSet needed = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(result));
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      if (!needed.get(node) && nodes.get(node) instanceof Node.Step step) {
        waiting.push(step.left());
        waiting.push(step.right());
      }
      needed.set(node);
    }
    int[] kept = needed.stream().toArray();
    List<Node> renumbered = new ArrayList<>();
    for (int node : kept) {
      renumbered.add(
          nodes.get(node) instanceof Node.Step step
              ? new Node.Step(
                  step.operation(),
                  Arrays.binarySearch(kept, step.left()),
                  Arrays.binarySearch(kept, step.right()))
              : nodes.get(node));
    }
    return new Formula(renumbered, !nonlinear.get(result));
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        fresh -> {
          nodes.add(fresh);
          return nodes.size() - 1;
        });
  }
}
