package org.funnelbench.profiles.folder;

/**
 * The true objective value and violation of each evaluation of a run. Index 0 is evaluation 1. The
 * arrays are shared and must not be changed.
 */
public record History(double[] f, double[] violation) {
  public int size() {
    return f.length;
  }
}
