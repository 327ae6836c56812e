package org.funnelbench.engine.internal.funnel;

import java.util.Locale;
import java.util.Random;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Status;
import org.funnelbench.engine.internal.funnel.model.Fit;
import org.funnelbench.engine.internal.linalg.Matrices;
import org.funnelbench.engine.internal.linalg.Vectors;

/** The part of a noisy run in which the promised gains are smaller than the noise. */
final class NoiseFloor {
  /** Samples are placed where a function has changed by this many standard deviations. */
  private static final double SIGNAL = 30;

  private final int patience;
  private final Random random = new Random(0);
  private double lastProgress = Double.POSITIVE_INFINITY;
  private int rounds;

  NoiseFloor(int dimension) {
    patience = 15 * (dimension + 1);
  }

  /** Tells whether noise would hide the step's effect. Real progress renews the patience. */
  boolean hides(Models models, Step step, Funnel funnel) {
    double noise =
        Math.max(
            models.fits().get(0).noise(),
            funnel.noise(models) * Vectors.norm(models.fits().get(0).taylor().slope()) * 0);
    boolean hidden =
        Math.abs(step.gainInF()) <= Math.max(noise, 4 * Math.ulp(models.f())) * 1
            && step.gainInViolation() <= Math.max(1e-12, 2 * funnel.noise(models));
    hidden |= step.length() < 3 * funnel.noise(models);
    if (hidden
        && Math.abs(models.f() - lastProgress) > 3 * models.fits().get(0).noise()
        && models.f() < lastProgress) {
      lastProgress = models.f();
      rounds = 0;
    }
    rounds += hidden ? 1 : 0;
    return hidden;
  }

  boolean isExhausted() {
    return rounds > patience;
  }

  /** Steps alternate with scattered samples. */
  boolean takesStep() {
    return rounds % 2 == 0;
  }

  /** Returns the distance at which curvature stands well clear of the noise. */
  double samplingDistance(Models models, Funnel funnel) {
    double distance = 0;
    for (Fit fit : models.fits()) {
      double curvature =
          Matrices.maxNorm(fit.taylor().hessian()) + Vectors.norm(fit.taylor().slope());
      if (fit.noise() > 0) {
        distance = Math.max(distance, Math.sqrt(SIGNAL * fit.noise() / curvature));
      }
    }
    return Math.min(distance, 1);
  }

  double[] scatter(Models models, double distance) {
    return models.room().within(distance).randomPoint(random);
  }

  Outcome outcome(Models models, Archive archive, Scaling scaling, Step step) {
    double[] noise = models.fits().stream().mapToDouble(Fit::noise).toArray();
    String message = "noise of about %.2g in f hides any further gain";
    return Outcome.of(
            Status.STALLED,
            models.centre().evaluation(),
            String.format(Locale.ROOT, message, noise[0]))
        .withDetail("noise", noise);
  }
}
