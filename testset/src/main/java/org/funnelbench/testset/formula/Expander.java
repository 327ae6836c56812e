package org.funnelbench.testset.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Writes checked syntax out as nodes of a graph. A scope maps each local name to its node. */
final class Expander {
  private record Use(String name, List<Integer> arguments) {}

  private final int dimension;
  private final Names names;
  private final Graph graph;
  private final Map<Use, Integer> expandedUses = new HashMap<>();
  private long size;
  private int depth;

  Expander(int dimension, Names names, Graph graph) {
    this.dimension = dimension;
    this.names = names;
    this.graph = graph;
  }

  int expand(Syntax syntax, Map<String, Integer> scope) {
    count(syntax.token(), 1);
    if (++depth > Limits.EXPANDED_NESTING) {
      throw syntax
          .token()
          .fault(
              "with its sub-formulas written out, the formula is nested more than "
                  + Limits.EXPANDED_NESTING
                  + " deep");
    }
    int node;
    if (syntax instanceof Syntax.Literal literal) {
      node = graph.constant(literal.value());
    } else if (syntax instanceof Syntax.Name name) {
      node = name(name, scope);
    } else if (syntax instanceof Syntax.Call call) {
      node = call(call, scope);
    } else if (syntax instanceof Syntax.Negation negation) {
      node = graph.apply(Operation.NEGATE, expand(negation.operand(), scope));
    } else if (syntax instanceof Syntax.Chain chain) {
      node = expand(chain.first(), scope);
      for (Syntax.Link link : chain.links()) {
        node = graph.apply(link.operation(), node, expand(link.operand(), scope));
      }
    } else {
      node = series((Syntax.Series) syntax, scope);
    }
    depth--;
    return node;
  }

  /** Calls the action with the scope and the value of each index in the range. */
  void forEach(
      Syntax.Range range, Map<String, Integer> scope, ObjIntConsumer<Map<String, Integer>> action) {
    int first = wholeNumber(range.first(), scope);
    int last = wholeNumber(range.last(), scope);
    count(range.index(), scope.size() + Math.max(0, (long) last - first + 1));
    Map<String, Integer> inner = new HashMap<>(scope);
    for (long index = first; index <= last; index++) {
      inner.put(range.index().word(), graph.constant((double) index));
      action.accept(inner, (int) index);
    }
  }

  /** Adds to the size of what has been written out, and refuses too much. */
  void count(Token place, long parts) {
    size += parts;
    if (size > Limits.EXPANSION) {
      throw place.fault("written out, the formulas have more than " + Limits.EXPANSION + " parts");
    }
  }

  private int series(Syntax.Series series, Map<String, Integer> scope) {
    boolean isSum = series.token().is("sum");
    List<Integer> terms = new ArrayList<>();
    forEach(series.range(), scope, (inner, index) -> terms.add(expand(series.term(), inner)));
    return terms.isEmpty()
        ? graph.constant(isSum ? 0 : 1)
        : combine(isSum ? Operation.ADD : Operation.MULTIPLY, terms);
  }

  private int combine(Operation operation, List<Integer> operands) {
    return operands.stream().reduce((a, b) -> graph.apply(operation, a, b)).orElseThrow();
  }

  private int name(Syntax.Name name, Map<String, Integer> scope) {
    Token token = name.token();
    Integer local = scope.get(token.word());
    if (local != null) {
      return local;
    }
    Data data = names.data(token);
    if (data != null) {
      return graph.constant(item(data, name, scope));
    }
    Syntax.Definition definition = names.definition(token);
    if (definition != null) {
      return use(definition, List.of());
    }
    int number =
        token.is("x")
            ? wholeNumber(name.subscripts().get(0), scope)
            : Integer.parseInt(token.word().substring(1));
    if (number < 1 || number > dimension) {
      throw token.fault("there is no x[" + number + "]: " + names.variables());
    }
    return graph.variable(number - 1);
  }

  private double item(Data whole, Syntax.Name name, Map<String, Integer> scope) {
    String quoted = name.token().quoted();
    Data data = whole;
    for (Syntax subscript : name.subscripts()) {
      if (!(data instanceof Data.Array array)) {
        throw subscript.token().fault("too many subscripts for " + quoted);
      }
      int index = wholeNumber(subscript, scope);
      int length = array.items().size();
      if (index < 1 || index > length) {
        throw subscript
            .token()
            .fault(quoted + " has items 1 to " + length + ", but no item " + index);
      }
      data = array.items().get(index - 1);
    }
    if (!(data instanceof Data.Scalar scalar)) {
      throw name.token().fault("too few subscripts for the array " + quoted);
    }
    return scalar.value();
  }

  private int call(Syntax.Call call, Map<String, Integer> scope) {
    List<Integer> arguments = new ArrayList<>();
    for (Syntax argument : call.arguments()) {
      arguments.add(expand(argument, scope));
    }
    Operation function = Operation.FUNCTIONS.get(call.token().word());
    if (function == null) {
      return use(requireNonNull(names.definition(call.token())), arguments);
    }
    return arguments.size() == 1
        ? graph.apply(function, arguments.get(0))
        : combine(function, arguments);
  }

  private int use(Syntax.Definition definition, List<Integer> arguments) {
    Use use = new Use(definition.name().word(), arguments);
    Integer node = expandedUses.get(use);
    if (node == null) {
      Map<String, Integer> scope = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        scope.put(definition.parameters().get(i).word(), arguments.get(i));
      }
      node = expand(definition.body(), scope);
      expandedUses.put(use, node);
    }
    return node;
  }

  private int wholeNumber(Syntax syntax, Map<String, Integer> scope) {
    double value =
        graph
            .valueOf(expand(syntax, scope))
            .orElseThrow(() -> syntax.token().fault("an index cannot depend on the variables"));
    if (value != (int) value) {
      throw syntax.token().fault("an index must be a whole number below 2^31, not " + value);
    }
    return (int) value;
  }
}
