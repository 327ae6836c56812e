package org.funnelbench.testset.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final double[] X = {2, 3};

  private static Formula compile(String text) {
    return new FormulaCompiler(2).formula(FormulaText.of(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x1^2                           | -4    | false
          x1^x2^2                         | 512   | false
          x1^-1                           | 0.5   | false
          x1 - x2 - 1                     | -2    | true
          12/x1/x2                        | 2     | false
          2*-x1 + +x2/4                   | -3.25 | true
          1e-07*1E7 + .5 + 2. + x1^1      | 5.5   | true
          sin(pi/2)*x1 + cos(0)           | 3     | true
          tan(atan(x1)) + log(exp(x2))    | 5     | false
          sqrt(abs(-8*x1))                | 4     | false
          min(x1, x2, 1) + max(x1, x2)    | 4     | false
          sum(i = 1..2, i*x[i])           | 8     | true
          prod(i = 1..2, x[3 - i] + 1)    | 12    | false
          sum(i = 1..3, sum(j = 1..i, j)) | 10    | true
          sum(i = 1..0, x[9]) + prod(i = 5..1, i) | 1 | true
          """)
  void hasItsValueAndLinearity(String text, double value, boolean linear) {
    assertThat(compile(text).value(X)).isCloseTo(value, within(1e-12));
    assertThat(compile(text).isLinear()).isEqualTo(linear);
  }

  @Test
  void zeroTimesUndefinedIsUndefined() {
    assertThat(compile("0*sqrt(-x1)").value(X)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x1*x1*x2          | 2  | 3 | 12 | 4    | 6  | 4     | 0
          x1/x2             | 2  | 2 | .5 | -.5  | 0  | -.25  | .5
          x1^x2             | 1  | 3 | 3  | 0    | 6  | 1     | 0
          x1^x2             | 0  | 3 | 0  | 0    | 0  | 0     | 0
          x1^3 + x2^2       | -1 | 0 | 3  | 0    | -6 | 0     | 2
          tan(x1)+atan(x2)  | 0  | 1 | 1  | .5   | 0  | 0     | -.5
          abs(x1)*max(x2,1) | -2 | 3 | -3 | 2    | 0  | -1    | 0
          min(x1^2, x2)     | 1  | 3 | 2  | 0    | 2  | 0     | 0
          """)
  void hasItsClosedFormDerivatives(
      String text, double x1, double x2, double g1, double g2, double h11, double h12, double h22) {
    double[] x = {x1, x2};
    assertThat(compile(text).gradient(x)).containsExactly(new double[] {g1, g2}, within(1e-13));
    double[][] hessian = compile(text).hessian(x);
    assertThat(hessian[0]).containsExactly(new double[] {h11, h12}, within(1e-13));
    assertThat(hessian[1]).containsExactly(new double[] {h12, h22}, within(1e-13));
  }

  @Test
  void anInfiniteSlopeLeavesOtherVariablesAlone() {
    assertThat(compile("sqrt(x1) + x2^2").gradient(new double[] {0, 3})[1]).isEqualTo(6);
    assertThat(compile("x1^1.5").gradient(new double[] {0, 3})).containsExactly(0, 0);
  }

  @Test
  void differentiatesInAThousandVariables() {
    String text = "sum(i = 1..999, 100*(x[i + 1] - x[i]^2)^2 + (1 - x[i])^2)";
    double[][] hessian =
        new FormulaCompiler(1000).formula(FormulaText.of(text)).hessian(new double[1000]);
    assertThat(hessian[500][500]).isEqualTo(202);
    assertThat(hessian[999][999]).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x1 >= 2*3       | 6         | 2  | Infinity
          6 >= x1         | -Infinity | 2  | 6
          x1 <= x2        | -Infinity | -1 | 0
          x1 == 1         | 1         | 2  | 1
          1 <= x2 <= 4    | 1         | 3  | 4
          4 >= x2 >= 1    | 1         | 3  | 4
          x[i] >= i for i = 2..2 | 2  | 3  | Infinity
          """)
  void aComparisonGivesBoundsOnAValue(String text, double lower, double value, double upper) {
    Constraint constraint = new FormulaCompiler(2).constraints(FormulaText.of(text)).get(0);
    assertThat(new double[] {constraint.lower(), constraint.formula().value(X), constraint.upper()})
        .containsExactly(lower, value, upper);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sqr(x1) = 0          | 1  | did you mean 'sqrt'?
          ln(x1) = 0           | 1  | did you mean 'log'?
          X1 = 0               | 1  | did you mean 'x1'?
          1 + x3 = 0           | 5  | the variables are x1 to x2
          x[0] = 0             | 1  | there is no x[0]
          x[x1] = 0            | 3  | cannot depend on the variables
          x[1.5] = 0           | 3  | whole number
          2x1 = 0              | 2  | write a product with *
          x1(1 + x2) = 0       | 1  | write a product with *
          x1**2 = 0            | 3  | write a power with ^
          x1 = 0,5             | 7  | write decimals with a point
          x1 < 1               | 4  | write <=
          x1 − 1 = 0           | 4  | write -
          (x1 = 0              | 5  | expected ')'
          x1 +                 | 5  | found the end of the formula
          x1                   | 3  | expected <=, >= or =
          sin(x1, x2) = 0      | 1  | takes 1 argument, not 2
          max(x1) = 0          | 1  | two or more
          sum(x1) = 0          | 5  | expected an index and its range
          sum(pi = 1..2, 1) = 0 | 5 | already in use
          x1 = 1e999           | 6  | too large
          x1 <= 1/0            | 7  | this bound is Infinity
          2 <= x1 <= 1         | 9  | the range is empty
          0 <= x1 >= 1         | 9  | write a range as
          0 <= x1 <= x2        | 12 | must be constant
          sum(i = 1..2e9, i) = 0 | 5 | more than 2000000 parts
          x1 >= i for i = 1..5001 | 4 | at most 5000 constraints
          """)
  void aFaultHasItsColumnAndCause(String text, int column, String cause) {
    assertThatThrownBy(() -> new FormulaCompiler(2).constraints(FormulaText.of(text)))
        .isInstanceOf(FormulaException.class)
        .hasMessageStartingWith("column " + column + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void nestingIsLimitedButLengthIsNot() {
    assertThat(compile("abs(".repeat(100) + "x1" + ")".repeat(100)).value(X)).isEqualTo(2);
    assertThat(compile("x1+".repeat(50_000) + "0").gradient(X)).containsExactly(50_000, 0);
    for (String opening : new String[] {"(", "-", "2^", "abs(", "x["}) {
      assertThatThrownBy(() -> compile(opening.repeat(50_000) + "1"))
          .hasMessageContaining("nested more than 100 deep");
    }
  }

  @Test
  void namesAndParameterListsAreLimited() {
    assertThatThrownBy(() -> compile("y".repeat(101))).hasMessageContaining("100 characters");
    FormulaText wide = FormulaText.of("f(" + "a,".repeat(100) + "a) = 1");
    assertThatThrownBy(() -> new FormulaCompiler(1).define(wide))
        .hasMessageContaining("100 parameters");
  }

  @Test
  void subFormulasAreSharedAndCannotRecurse() {
    FormulaCompiler compiler = new FormulaCompiler(2);
    compiler.define(FormulaText.of("a0 = x1"));
    for (int i = 1; i <= 400; i++) {
      compiler.define(FormulaText.of("a" + i + " = a" + (i - 1) + " + a" + (i - 1)));
    }
    assertThat(compiler.formula(FormulaText.of("a100")).value(X)).isEqualTo(0x1p101);
    assertThatThrownBy(() -> compiler.define(FormulaText.of("loop = loop")))
        .hasMessageContaining("unknown name 'loop'");
    assertThatThrownBy(() -> compiler.formula(FormulaText.of("a400")))
        .hasMessageContaining("nested more than 500 deep");
  }
}
