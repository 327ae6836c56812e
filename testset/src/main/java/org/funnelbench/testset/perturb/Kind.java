package org.funnelbench.testset.perturb;

import java.util.List;
import java.util.Locale;

/** The perturbations, in the order in which they are laid over a problem. */
enum Kind {
  START(Setting.positive("level", "0.1")),
  UNRELAXABLE(Setting.choice("kind", "inequalities", "bounds")),
  QUANTIZE(Setting.positive("mesh", "0.001")),
  NOISE(
      Setting.positive("level", "0.001"),
      Setting.choice("kind", "mixed", "absolute", "relative"),
      Setting.choice("declare", "false", "true")),
  ROUND(
      Setting.number(
          "digits", "6", "a whole number from 1 to 17", k -> k >= 1 && k <= 17 && k == (int) k)),
  NAN(Setting.number("rate", "0.05", "a number from 0 to 1", p -> p >= 0 && p <= 1)),
  PERMUTE,
  ROTATE,
  SCALE(Setting.number("condition", "1000", "a number from 1 to 1e30", c -> c >= 1 && c <= 1e30));

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  private final List<Setting> settings;

  Kind(Setting... settings) {
    this.settings = List.of(settings);
  }

  List<Setting> settings() {
    return settings;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
