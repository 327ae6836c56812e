package org.funnelbench.testset.formula;

import java.util.Map;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** The elementary operations, of operands a and b. Those with one operand ignore b. */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  /** A power whose exponent is constant, so that a base of 0 or less has a derivative. */
  CONSTANT_POWER,
  MIN,
  MAX,
  NEGATE,
  SIN,
  COS,
  TAN,
  ATAN,
  EXP,
  LOG,
  SQRT,
  ABS;

  static final Map<String, Operation> FUNCTIONS =
      Map.of(
          "sin", SIN, "cos", COS, "tan", TAN, "atan", ATAN, "exp", EXP, "log", LOG, "sqrt", SQRT,
          "abs", ABS, "min", MIN, "max", MAX);

  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER, CONSTANT_POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case NEGATE -> -a;
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ATAN -> StrictMath.atan(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
    };
  }

  /** Returns the operation with its partial derivatives in a and b, up to the given order. */
  DerivativeStructure differentiate(double valueOfA, double valueOfB, int order) {
    DerivativeStructure a = new DerivativeStructure(2, order, 0, valueOfA);
    DerivativeStructure b = new DerivativeStructure(2, order, 1, valueOfB);
    return switch (this) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.divide(b);
      case POWER -> valueOfA == 0 ? power(a, valueOfB) : a.pow(b); // No log 0.
      case CONSTANT_POWER -> power(a, valueOfB);
      case MIN -> valueOfA <= valueOfB ? a : b;
      case MAX -> valueOfA >= valueOfB ? a : b;
      case NEGATE -> a.negate();
      case SIN -> a.sin();
      case COS -> a.cos();
      case TAN -> a.tan();
      case ATAN -> a.atan();
      case EXP -> a.exp();
      case LOG -> a.log();
      case SQRT -> a.sqrt();
      case ABS -> a.abs();
    };
  }

  private static DerivativeStructure power(DerivativeStructure base, double exponent) {
    return exponent == (int) exponent ? base.pow((int) exponent) : base.pow(exponent);
  }
}
