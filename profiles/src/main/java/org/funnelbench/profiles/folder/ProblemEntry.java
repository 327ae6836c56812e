package org.funnelbench.profiles.folder;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a run folder knows of a problem, so that analysis needs no problem file.
 *
 * @param best the best known value, with the user's sign
 * @param fingerprint changes when the problem does
 */
public record ProblemEntry(
    String name,
    int variables,
    int constraints,
    boolean maximizes,
    @Nullable Double best,
    String fingerprint) {

  public OptionalDouble knownBest() {
    return best == null ? OptionalDouble.empty() : OptionalDouble.of(best);
  }

  /** Returns the factor that makes f a value to minimize. */
  public double sign() {
    return maximizes ? -1 : 1;
  }
}
