package org.funnelbench.engine.internal.funnel;

import java.util.ArrayList;
import java.util.List;
import org.funnelbench.engine.internal.funnel.model.Quadratic;
import org.funnelbench.engine.internal.funnel.step.Constraints;
import org.funnelbench.engine.internal.funnel.step.SeparatingPlane;
import org.funnelbench.engine.internal.linalg.Vectors;

/**
 * Where failures keep coming, puts a plane between the failed points and the others, so that steps
 * slide along the edge of the region instead of shrinking against it.
 */
final class Fence {
  private static final int LEAST_FAILURES = 3;

  private Fence() {}

  /** Returns the constraints with the plane added, or as they are if failures look random. */
  static Constraints add(Constraints constraints, Sample centre, Archive archive, Scaling scaling) {
    int n = centre.x().length;
    if (archive.latest(8).stream().filter(Sample::failed).count() < 2) {
      return constraints;
    }
    for (int window = 8 * n + 16; window >= n + 4; window /= 2) {
      List<double[]> failed = new ArrayList<>();
      List<double[]> usable = new ArrayList<>();
      for (Sample sample : archive.latest(window)) {
        (sample.failed() ? failed : usable).add(scaling.step(centre, sample.x()));
      }
      if (failed.size() < LEAST_FAILURES) {
        break;
      }
      usable.add(new double[n]);
      var plane = SeparatingPlane.between(usable, failed);
      if (plane.isPresent()) {
        double[] normal = plane.get().normal();
        double edge = usable.stream().mapToDouble(d -> Vectors.dot(normal, d)).max().orElse(0);
        double limit = edge + 0.3 * plane.get().gap();
        return constraints.and(Quadratic.linear(normal), limit);
      }
    }
    return constraints;
  }
}
