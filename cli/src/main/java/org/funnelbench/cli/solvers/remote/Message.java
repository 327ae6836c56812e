package org.funnelbench.cli.solvers.remote;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** One line of the protocol: a keyword, then numbers or text. */
record Message(String keyword, String rest) {
  /** Starts each line that a solver addresses to the harness. Any other line is just output. */
  static final char MARK = '@';

  private static final int QUOTED_LENGTH = 60;

  static Message parse(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    return new Message(parts[0], parts.length > 1 ? parts[1] : "");
  }

  static Message of(String keyword, double... values) {
    return new Message(
        keyword, Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" ")));
  }

  boolean is(String expected) {
    return keyword.equals(expected);
  }

  /** Returns the message that the first word after the keyword starts. */
  Message tail() {
    return parse(rest);
  }

  double[] numbers() {
    return rest.isEmpty()
        ? new double[0]
        : Arrays.stream(rest.split("\\s+")).mapToDouble(this::number).toArray();
  }

  double[] numbers(int count) {
    double[] values = numbers();
    if (values.length != count) {
      throw fault("expected " + count + " numbers, found " + values.length);
    }
    return values;
  }

  /** Takes the spellings of C, Python, Java and Fortran. */
  private double number(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.endsWith("inf") || lower.endsWith("infinity")) {
      return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    try {
      return lower.endsWith("nan") ? Double.NaN : Double.parseDouble(lower.replace('d', 'e'));
    } catch (NumberFormatException notNumber) {
      throw fault("'" + shortened(word) + "' is not a number");
    }
  }

  ProtocolException fault(String cause) {
    return new ProtocolException("in the line '" + MARK + shortened(line()) + "': " + cause);
  }

  String line() {
    return rest.isEmpty() ? keyword : keyword + " " + rest.replaceAll("\\R", " ");
  }

  private static String shortened(String text) {
    return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
  }
}
