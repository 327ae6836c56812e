package example;

import de.xypron.jcobyla.Calcfc;
import de.xypron.jcobyla.Cobyla;
import de.xypron.jcobyla.CobylaExitStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.funnelbench.engine.Evaluation;
import org.funnelbench.engine.Evaluator;
import org.funnelbench.engine.Outcome;
import org.funnelbench.engine.Solver;
import org.funnelbench.engine.Status;

/** Adapts the jcobyla library. The file in META-INF/services makes it a plug-in. */
public final class JcobylaSolver implements Solver {
  private final double firstRadius;

  public JcobylaSolver() {
    this(1);
  }

  private JcobylaSolver(double firstRadius) {
    this.firstRadius = firstRadius;
  }

  @Override
  public String name() {
    return "jcobyla";
  }

  @Override
  public String description() {
    return "jcobyla 1.4, a Java translation of Powell's COBYLA";
  }

  /** Accepts {@code jcobyla:radius=0.5}. */
  @Override
  public Solver with(String parameter, String value) {
    if (!parameter.equals("radius")) {
      return Solver.super.with(parameter, value);
    }
    double radius = Double.parseDouble(value);
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("the radius must be positive, not " + value);
    }
    return new JcobylaSolver(radius);
  }

  /** COBYLA treats bounds as constraints, which its steps may violate. */
  @Override
  public boolean mayLeaveBounds() {
    return true;
  }

  @Override
  public Outcome search(Evaluator evaluator) {
    List<ToDoubleFunction<Evaluation>> slacks = new ArrayList<>();
    addSlacks(
        slacks, Evaluation::constraints, evaluator.constraintLower(), evaluator.constraintUpper());
    addSlacks(slacks, Evaluation::x, evaluator.lower(), evaluator.upper());
    Calcfc functions =
        (n, m, x, constraints) -> {
          Evaluation point = evaluator.evaluate(Arrays.copyOf(x, n));
          for (int i = 0; i < m; i++) {
            constraints[i] = slacks.get(i).applyAsDouble(point);
          }
          return point.f();
        };
    double[] x = evaluator.start();
    double lastRadius = evaluator.options().tolerance();
    // The evaluator enforces the budget.
    CobylaExitStatus exit =
        Cobyla.findMinimum(
            functions, x.length, slacks.size(), x, firstRadius, lastRadius, 0, Integer.MAX_VALUE);
    Status status = exit == CobylaExitStatus.NORMAL ? Status.CONVERGED : Status.STALLED;
    return Outcome.of(status, evaluator.evaluate(x), "jcobyla ended with " + exit);
  }

  /** jcobyla wants each finite side as a value that must not be negative. */
  private static void addSlacks(
      List<ToDoubleFunction<Evaluation>> slacks,
      Function<Evaluation, double[]> values,
      double[] lower,
      double[] upper) {
    for (int i = 0; i < lower.length; i++) {
      int row = i;
      if (Double.isFinite(lower[row])) {
        slacks.add(point -> values.apply(point)[row] - lower[row]);
      }
      if (Double.isFinite(upper[row])) {
        slacks.add(point -> upper[row] - values.apply(point)[row]);
      }
    }
  }
}
