package org.funnelbench.testset.formula;

import java.util.function.IntFunction;

/**
 * A formula as it was written.
 *
 * @param place says where the character at an offset stands, for error messages
 */
public record FormulaText(String characters, IntFunction<String> place) {
  /** Returns a text that stands in no file. */
  public static FormulaText of(String characters) {
    return new FormulaText(characters, offset -> "column " + (offset + 1));
  }
}
