package org.funnelbench.profiles.folder;

/**
 * Names one run.
 *
 * @param repetition counts from 1
 */
public record RunKey(String solver, String problem, int repetition) {
  @Override
  public String toString() {
    return solver + " on " + problem + (repetition > 1 ? ", repetition " + repetition : "");
  }
}
