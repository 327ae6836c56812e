package org.funnelbench.cli.contract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.funnelbench.engine.Options;
import org.funnelbench.engine.Problem;
import org.funnelbench.testset.file.ProblemFile;

/** A random problem, options and faults, all fixed by one seed. */
final class RandomRun {
  private static final double[] BAD_VALUES = {
    Double.NaN,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    1e150,
    1e30,
    -1e15,
    0,
    Double.MIN_VALUE
  };

  private final SplittableRandom random;
  private final int dimension;
  private final String text;
  private final double noise;
  private final double badRate;
  private final double crashRate;

  RandomRun(long seed) {
    random = new SplittableRandom(seed);
    dimension = random.nextInt(1, 6);
    text = variables() + functions();
    noise = pick(0, 0, 1e-10, 1e-3, 1);
    badRate = pick(0, 0, 0.02, 0.1, 0.5, 1);
    crashRate = pick(0, 0, 0, 0.02);
  }

  Problem problem() {
    Problem clean = ProblemFile.parse(text, Path.of("random.toml")).problem();
    return clean.toBuilder()
        .blackBox(x -> spoil(clean.evaluate(x)), clean.constraintLower(), clean.constraintUpper())
        .build();
  }

  Options options() {
    Options options =
        Options.defaults()
            .withBudget(random.nextInt(1, random.nextInt(4) == 0 ? 8 : 120))
            .withTolerance(pick(1e-4, 1e-4, 1e-8, 1e-15, 1e-300, 0.5, 100))
            .withNoise(pick(0, noise));
    return random.nextInt(10) == 0 ? options.withTarget(number()) : options;
  }

  private double[] spoil(double[] values) {
    if (random.nextDouble() < crashRate) {
      throw new Contract.SimulationCrash();
    }
    Arrays.setAll(values, i -> values[i] + noise * number());
    if (random.nextDouble() < badRate) {
      values[random.nextInt(values.length)] = pick(BAD_VALUES);
    }
    return values;
  }

  private String variables() {
    double size = pick(1, 1, 1, 1, 0, 1e-200, 1e6, 1e17, 1e200);
    double[] start = DoubleStream.generate(() -> size * number()).limit(dimension).toArray();
    String line = "start = " + Arrays.toString(start) + "\n";
    if (random.nextBoolean()) {
      return line;
    }
    double infinity = Double.POSITIVE_INFINITY;
    double[] lower = new double[dimension];
    double[] upper = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double corner = start[i] + pick(0, -1, -1, number());
      lower[i] = pick(corner, corner, -infinity);
      upper[i] = corner + pick(0, Math.ulp(corner), 1e-9, 0.1, 3, 3, 1e300, infinity);
    }
    String bounds = "lower = " + Arrays.toString(lower) + "\nupper = " + Arrays.toString(upper);
    return line + bounds.replace("Infinity", "inf") + "\n";
  }

  private String functions() {
    boolean linear = random.nextInt(3) == 0;
    boolean equalities = random.nextInt(3) == 0;
    StringJoiner constraints = new StringJoiner(", ", "constraints = [", "]\n");
    String formula = formula(linear);
    for (int left = (int) pick(0, 0, 1, 1, 2, 3, dimension + 2); left > 0; left--) {
      formula = random.nextInt(5) == 0 ? formula : formula(linear);
      String[] forms = {"'# = 0'", "'# >= 0'", "'# <= 1'", "'-0.01 <= # <= 0'"};
      constraints.add(forms[equalities ? 0 : random.nextInt(4)].replace("#", formula));
    }
    String sense = random.nextInt(8) == 0 ? "maximize" : "minimize";
    return sense + " = '" + formula(random.nextInt(8) == 0) + "'\n" + constraints;
  }

  private String formula(boolean linear) {
    String[] shapes = {
      "#",
      "(# - 1)^2",
      "(# + x1)^2",
      "#*x1",
      "sin(3*#)",
      "#^4",
      "exp(#)",
      "abs(#)",
      "sqrt(# + 1)",
      "1/#"
    };
    double scale = pick(1, 1, 1, 1, 1, 1, 0, 1e-12, 1e12, 1e150);
    StringJoiner sum = new StringJoiner(" + ", scale + "*(", ")");
    sum.add(Double.toString(number()));
    for (int i = 1; i <= dimension; i++) {
      String shape = shapes[linear ? 0 : random.nextInt(random.nextBoolean() ? 3 : shapes.length)];
      sum.add(pick(1, number()) + "*" + shape.replace("#", "x" + i));
    }
    return sum.toString();
  }

  private double number() {
    return 4 * random.nextDouble() - 2;
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Override
  public String toString() {
    return text + "noise " + noise + ", bad values " + badRate + ", exceptions " + crashRate;
  }
}
