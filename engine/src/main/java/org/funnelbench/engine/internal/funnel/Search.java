package org.funnelbench.engine.internal.funnel;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.funnelbench.engine.Evaluator;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.internal.funnel.Funnel.Judgement;
import org.funnelbench.engine.internal.funnel.step.Constraints;
import org.funnelbench.engine.internal.linalg.Vectors;

/** One run of the funnel method, from its first centre on. docs/funnel.md explains the method. */
final class Search {
  private static final double LARGEST_RADIUS = 1e12;
  private static final int MOST_RESTARTS = 2;

  private final Evaluator evaluator;
  private final Archive archive;
  private final Scaling scaling;
  private final Set<Part> parts;
  private final Modeller modeller;
  private final Prober prober;
  private final Lookaround lookaround;
  private final StopTest stopTest;
  private final NoiseFloor noiseFloor;
  private Sample centre;
  private double radius;
  private Funnel funnel;
  private int failuresInARow;
  private int restarts;
  private boolean noiseTested;

  Search(
      Evaluator evaluator,
      Archive archive,
      Scaling scaling,
      Set<Part> parts,
      Sample first,
      double radius) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.scaling = scaling;
    this.parts = parts;
    this.radius = radius;
    centre = first;
    modeller = new Modeller(evaluator, archive, scaling, parts);
    prober = new Prober(archive, scaling);
    lookaround =
        new Lookaround(archive, scaling, modeller, evaluator.options().feasibilityTolerance());
    stopTest = new StopTest(evaluator.options(), archive, scaling);
    noiseFloor = new NoiseFloor(evaluator.dimension());
    funnel = new Funnel(modeller.around(centre, radius));
    noiseTested = evaluator.options().noise() > 0 || !parts.contains(Part.NOISE);
  }

  Outcome run() {
    while (true) {
      Models models = modeller.around(centre, radius);
      Step step = Step.of(models.objective(), constraints(models), models.room(), radius);
      if (models.areNoisy() && noiseFloor.hides(models, step, funnel)) {
        if (noiseFloor.isExhausted()) {
          return noiseFloor.outcome(models, archive, scaling, step);
        }
        average(models, step);
      } else if (!stopTest.suspects(models, step, radius)) {
        take(models, step);
      } else if (!sharpen(models) && !carryOn(models)) {
        return stopTest.outcome(models, modeller).withDetail("radius", radius);
      }
    }
  }

  private Constraints constraints(Models models) {
    Constraints constraints = models.constraints(funnel.weights());
    return parts.contains(Part.FENCE)
        ? Fence.add(constraints, centre, archive, scaling)
        : constraints;
  }

  /** An ordinary iteration: try the step, move or not, and resize the trust region. */
  private void take(Models models, Step step) {
    Sample trial = archive.evaluate(scaling.point(centre, step.d()));
    Judgement judgement = funnel.judge(models, step, trial);
    double[] move = Vectors.scale(1 / radius, step.d());
    radius = nextRadius(judgement, step.length());
    if (judgement.accepted()) {
      centre = trial;
      if (parts.contains(Part.RESCALING)) {
        boolean knowsCurvature = archive.usable().size() > 2 * move.length + 1;
        radius *= scaling.adapt(centre, move, knowsCurvature ? models.fits() : List.of());
      }
    }
    radius = Math.min(radius, LARGEST_RADIUS);
    failuresInARow = judgement.ratio() > 0.1 ? 0 : failuresInARow + (trial.failed() ? 0 : 1);
    evaluator.iterated(judgement.kind(), centre.evaluation(), radius);
    if (failuresInARow >= 2 && !trial.failed()) {
      recover();
    }
  }

  private double nextRadius(Judgement judgement, double length) {
    if (judgement.exact()) {
      return Math.max(4 * length, radius);
    }
    if (judgement.ratio() > 0.1) {
      return Math.max(judgement.ratio() > 0.7 ? 2 * length : length, radius / 2);
    }
    return Math.max(length / 2, radius / 10);
  }

  /** After repeated failures, looks for their cause: noise, or a direction that no point covers. */
  private void recover() {
    Models models = modeller.around(centre, radius);
    if (failuresInARow >= 3 && radius < 0.01 && findsNoise(models)) {
      return;
    }
    if (parts.contains(Part.GEOMETRY) && models.site().uncertainty().spread() > radius) {
      prober
          .probe(models, radius)
          .filter(s -> funnel.dominates(s, centre))
          .ifPresent(s -> centre = s);
      evaluator.iterated("geometry", centre.evaluation(), radius);
    }
  }

  private boolean findsNoise(Models models) {
    if (noiseTested) {
      return false;
    }
    noiseTested = true;
    double[] noise = new NoiseGauge(archive, scaling).measure(models);
    if (Vectors.maxNorm(noise) == 0) {
      return false;
    }
    modeller.assumeNoise(noise);
    radius = Math.max(radius, 0.1);
    failuresInARow = 0;
    evaluator.iterated("noise", centre.evaluation(), radius);
    return true;
  }

  /** Where no single value can confirm a step, trusts the models and gives them more to average. */
  private void average(Models models, Step step) {
    double reach = noiseFloor.samplingDistance(models, funnel);
    radius = Math.max(radius, reach);
    if (noiseFloor.takesStep() && step.length() > 0) {
      Sample trial = archive.evaluate(scaling.point(centre, step.d()));
      boolean refuted = !funnel.judge(models, step, trial).accepted();
      centre = refuted ? centre : trial;
      radius = refuted ? Math.max(reach, step.length() / 2) : Math.max(radius, 2 * step.length());
    } else {
      archive.evaluate(scaling.point(centre, noiseFloor.scatter(models, reach)));
    }
    evaluator.iterated("average", centre.evaluation(), radius);
  }

  /** Makes the gradients accurate enough to stop on, by one evaluation. Tells whether it had to. */
  private boolean sharpen(Models models) {
    double distance = stopTest.probeDistance(models);
    if (distance == 0) {
      return false;
    }
    Optional<Sample> probe = prober.probe(models, distance);
    stopTest.noteProbe(probe.isPresent());
    evaluator.iterated("check", centre.evaluation(), radius);
    if (probe.filter(sample -> sample.f() == centre.f()).isPresent()
        && models.fits().get(0).taylor().hessian().length > 0) {
      findsNoise(models);
    }
    return true;
  }

  /** Looks for a reason not to stop, and acts on it. Tells whether there was one. */
  private boolean carryOn(Models models) {
    boolean converged = stopTest.passes(models);
    if (!converged && findsNoise(models)) {
      return true;
    }
    Optional<Sample> better = stopTest.overlooked(models);
    if (better.isEmpty() && parts.contains(Part.LOOKAROUND)) {
      better = lookaround.better(models, funnel.weights(), stopTest.margin(models));
    }
    if (better.isEmpty() && (converged || restarts++ >= MOST_RESTARTS)) {
      return false;
    }
    centre = better.orElse(centre);
    radius = 0.5;
    failuresInARow = 0;
    funnel = new Funnel(modeller.around(centre, radius));
    evaluator.iterated("restart", centre.evaluation(), radius);
    return true;
  }
}
