package org.funnelbench.testset.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Compiles the formulas of one problem. Give it the data, then the sub-formulas, then the rest. */
public final class FormulaCompiler {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Graph graph = new Graph();
  private final Names names;
  private final Expander expander;
  private int constraintCount;

  public FormulaCompiler(int dimension) {
    names = new Names(dimension);
    expander = new Expander(dimension, names, graph);
  }

  /** Names a number or an array. */
  public void addData(FormulaText name, Data value) {
    Token first = Token.split(name).get(0);
    if (first.kind() != Token.Kind.NAME || !first.is(name.characters())) {
      throw first.fault("a name is made of letters, digits and '_', and starts with no digit");
    }
    names.add(first, value);
  }

  /** Adds a sub-formula such as {@code r(i) = y[i] - x1*t[i]}. */
  public void define(FormulaText text) {
    names.add(new Parser(text).definition());
  }

  public Formula formula(FormulaText text) {
    Syntax syntax = new Parser(text).formula();
    names.check(syntax, Set.of());
    return extract(expander.expand(syntax, Map.of()), syntax.token());
  }

  /** Returns the one constraint of a comparison, or one for each index after {@code for}. */
  public List<Constraint> constraints(FormulaText text) {
    Syntax.Comparison comparison = new Parser(text).comparison();
    Syntax.Range range = comparison.range();
    Set<String> locals = range == null ? Set.of() : names.inside(range, Set.of());
    comparison.sides().forEach(side -> names.check(side, locals));
    if (range == null) {
      return List.of(constraint(tidy(text.characters()), comparison, Map.of()));
    }
    String head = tidy(text.characters().substring(0, range.index().offset()));
    List<Constraint> family = new ArrayList<>();
    expander.forEach(
        range,
        Map.of(),
        (scope, index) -> {
          expander.count(range.index(), head.length());
          String label = head + " " + range.index().word() + " = " + index;
          family.add(constraint(label, comparison, scope));
        });
    return family;
  }

  private Constraint constraint(
      String label, Syntax.Comparison comparison, Map<String, Integer> scope) {
    Token relation = comparison.relations().get(0);
    if (++constraintCount > Limits.CONSTRAINTS) {
      throw relation.fault("a problem has at most " + Limits.CONSTRAINTS + " constraints");
    }
    int[] sides = comparison.sides().stream().mapToInt(s -> expander.expand(s, scope)).toArray();
    if (sides.length > 2) {
      return range(label, comparison, sides);
    }
    boolean turned = graph.valueOf(sides[0]).isPresent() && graph.valueOf(sides[1]).isEmpty();
    int left = sides[turned ? 1 : 0];
    int right = sides[turned ? 0 : 1];
    boolean hasBound = graph.valueOf(right).isPresent();
    double bound = hasBound ? bound(right, comparison.sides().get(turned ? 0 : 1)) : 0;
    int value = hasBound ? left : graph.apply(Operation.SUBTRACT, left, right);
    return new Constraint(
        label,
        relation.is(turned ? ">=" : "<=") ? -INFINITY : bound,
        extract(value, relation),
        relation.is(turned ? "<=" : ">=") ? INFINITY : bound);
  }

  private Constraint range(String label, Syntax.Comparison comparison, int[] sides) {
    Token first = comparison.relations().get(0);
    Token last = comparison.relations().get(sides.length - 2);
    if (sides.length > 3 || !last.is(first.word()) || first.word().startsWith("=")) {
      throw last.fault("write a range as lower <= formula <= upper");
    }
    double left = bound(sides[0], comparison.sides().get(0));
    double right = bound(sides[2], comparison.sides().get(2));
    double lower = first.is("<=") ? left : right;
    double upper = first.is("<=") ? right : left;
    if (lower > upper) {
      throw last.fault("the range is empty: " + lower + " is above " + upper);
    }
    return new Constraint(label, lower, extract(sides[1], first), upper);
  }

  private double bound(int node, Syntax side) {
    OptionalDouble value = graph.valueOf(node);
    if (value.isEmpty()) {
      throw side.token().fault("the ends of a range must be constant; write two constraints");
    }
    if (!Double.isFinite(value.getAsDouble())) {
      throw side.token().fault("this bound is " + value.getAsDouble());
    }
    return value.getAsDouble();
  }

  private Formula extract(int node, Token place) {
    Formula formula = graph.extract(node);
    expander.count(place, formula.size());
    return formula;
  }

  private static String tidy(String written) {
    return written.strip().replaceAll("\\s+", " ");
  }
}
