package org.funnelbench.engine.internal.funnel;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.funnelbench.engine.Options;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Status;
import org.funnelbench.engine.internal.linalg.Vectors;

/** Decides when a run may end, and what it may then claim. */
final class StopTest {
  /** Values of f cannot show a smaller relative gradient: its effect on them is its square. */
  private static final double FINEST_RESIDUAL = 1e-7;

  /** The residual that will do when rounding leaves nothing more to gain. */
  private static final double RESIDUAL_AT_ROUNDING = 1e-5;

  private static final double SMALLEST_RADIUS = 1e-11;

  private final Archive archive;
  private final Scaling scaling;
  private final double tolerance;
  private final double feasibility;
  private final Set<Integer> revisited = new HashSet<>();
  private int probedCentre = -1;
  private int probes;

  StopTest(Options options, Archive archive, Scaling scaling) {
    this.archive = archive;
    this.scaling = scaling;
    tolerance = Math.max(options.tolerance(), FINEST_RESIDUAL);
    feasibility = options.feasibilityTolerance();
  }

  /** Tells whether the step is not worth an evaluation, because it promises next to nothing. */
  boolean suspects(Models models, Step step, double radius) {
    Sample centre = models.centre();
    double shortest = scaling.resolution(centre);
    if (!(step.length() > shortest) || radius < Math.max(SMALLEST_RADIUS, shortest)) {
      return true;
    }
    double violation = centre.evaluation().violation();
    if (violation > feasibility) {
      return !(step.gainInViolation() > 1e-6 * step.length()) && step.gainInF() <= margin(models);
    }
    double change = Math.abs(step.gainInF());
    boolean tight = violation <= 0.1 * feasibility || step.gainInViolation() <= 0;
    return tight
        && (change <= 4 * Math.ulp(centre.f())
            || (change <= margin(models) && criticality(models).residual() <= tolerance));
  }

  /** Returns a gain in f too small to matter. */
  double margin(Models models) {
    return 0.1 * tolerance * sizeOfF(models);
  }

  /** Returns how far from the centre to evaluate next, or 0 if that would not help any more. */
  double probeDistance(Models models) {
    if (probedCentre != models.centre().index()) {
      probedCentre = models.centre().index();
      probes = 0;
    }
    double needed = neededSpread(models);
    boolean helps =
        models.site().uncertainty().spread() > needed && probes < 2 * scaling.scales().length + 4;
    return helps
        ? needed
            / (2 + probes / scaling.scales().length * 4)
            / Math.sqrt(Math.sqrt(scaling.scales().length))
        : 0;
  }

  void noteProbe(boolean succeeded) {
    probes += succeeded ? 1 : 2;
  }

  /** Tells whether the centre is feasible and a KKT point of models with accurate gradients. */
  boolean passes(Models models) {
    return models.centre().evaluation().violation() <= feasibility
        && models.site().uncertainty().spread() <= neededSpread(models)
        && criticality(models).residual() <= Math.max(tolerance, RESIDUAL_AT_ROUNDING);
  }

  /** Returns an evaluated point that is better than the centre and was not one of its probes. */
  Optional<Sample> overlooked(Models models) {
    Sample best = archive.bestFrom(models.centre());
    return Optional.of(best).filter(any -> !isNear(best, models) && revisited.add(best.index()));
  }

  Outcome outcome(Models models, Modeller modeller) {
    Sample centre = models.centre();
    Sample best = archive.bestFrom(centre);
    if (best.evaluation().violation() > feasibility) {
      Sample least = LeastViolation.from(best, archive, scaling, modeller);
      return Outcome.of(Status.INFEASIBLE, least.evaluation(), "no step lowers the violation");
    }
    Criticality criticality = criticality(models);
    double residual = criticality.residual();
    double limit = residual <= tolerance ? tolerance : Math.max(tolerance, RESIDUAL_AT_ROUNDING);
    boolean converged = passes(models) && isNear(best, models);
    String message =
        converged
            ? "the relative KKT residual %.2g is within %.2g"
            : residual > limit
                ? "no step makes progress, but the relative KKT residual %.2g is above %.2g"
                : "no step makes progress, and the relative KKT residual %.2g could not be confirmed to %.2g";
    return Outcome.of(
            converged ? Status.CONVERGED : Status.STALLED,
            centre.evaluation(),
            String.format(Locale.ROOT, message, residual, limit))
        .withMultipliers(criticality.multipliers())
        .withDetail("residual", residual);
  }

  Criticality criticality(Models models) {
    return new Criticality(models, scaling.scales(), sizeOfF(models));
  }

  private boolean isNear(Sample sample, Models models) {
    return sample.isSameAs(models.centre())
        || Vectors.norm(scaling.step(models.centre(), sample.x())) <= neededSpread(models);
  }

  private double neededSpread(Models models) {
    return Math.max(
        criticality(models).certifyingDistance(tolerance),
        100 * scaling.resolution(models.centre()));
  }

  private double sizeOfF(Models models) {
    DoubleSummaryStatistics seen =
        archive.usable().stream().mapToDouble(Sample::f).summaryStatistics();
    return Math.min(Math.max(1, Math.abs(models.f())), seen.getMax() - seen.getMin());
  }
}
