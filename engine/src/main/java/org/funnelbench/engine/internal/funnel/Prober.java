package org.funnelbench.engine.internal.funnel;

import java.util.List;
import java.util.Optional;
import org.funnelbench.engine.internal.linalg.Vectors;

/** Evaluates near the centre in the direction in which the gradients are least known. */
final class Prober {
  private final Archive archive;
  private final Scaling scaling;

  Prober(Archive archive, Scaling scaling) {
    this.archive = archive;
    this.scaling = scaling;
  }

  /** Returns the new sample, or nothing if neither side gave one with finite values. */
  Optional<Sample> probe(Models models, double distance) {
    double[] ideal = Vectors.scale(distance, models.site().uncertainty().direction());
    double[] ahead = models.room().clamp(ideal);
    double[] behind = models.room().clamp(Vectors.scale(-1, ideal));
    double reachAhead = Vectors.dot(ahead, ideal);
    double reachBehind = -Vectors.dot(behind, ideal);
    boolean downhill = models.objective().change(ahead) <= models.objective().change(behind);
    boolean aheadFirst =
        reachAhead > 1.5 * reachBehind || (reachBehind <= 1.5 * reachAhead && downhill);
    double[] first = aheadFirst ? ahead : behind;
    for (double[] d : List.of(first, aheadFirst ? behind : ahead, Vectors.scale(0.5, first))) {
      int known = archive.size();
      if (Vectors.norm(d) > 0.01 * distance) {
        Sample sample = archive.evaluate(scaling.point(models.centre(), d));
        if (archive.size() > known && !sample.failed()) {
          return Optional.of(sample);
        }
      }
    }
    return Optional.empty();
  }
}
