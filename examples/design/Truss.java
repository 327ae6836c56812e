import java.util.Locale;
import org.funnelbench.engine.Problem;
import org.funnelbench.engine.Result;
import org.funnelbench.engine.Solvers;

/** The truss of truss.toml, solved through the library. */
public final class Truss {
  private static final double LOAD = 300e3;
  private static final double HALF_SPAN = 0.75;
  private static final double WALL = 0.0025;
  private static final double DENSITY = 7850;
  private static final double MODULUS = 210e9;
  private static final double YIELD_STRESS = 700e6;

  public static void main(String[] args) {
    Problem truss =
        Problem.startingAt(6, 1)
            .bounds(new double[] {1, 0.1}, new double[] {10, 2})
            .minimize(x -> 2 * DENSITY * area(x) * length(x))
            .atMost(x -> stress(x) / YIELD_STRESS, 1)
            .atMost(x -> stress(x) / bucklingStress(x), 1)
            .build();
    Result result = Solvers.funnel().solve(truss);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f kg, diameter %.2f cm, height %.2f m%n",
        result.status().label(),
        result.f(),
        result.x()[0],
        result.x()[1]);
  }

  private static double length(double[] x) {
    return Math.hypot(HALF_SPAN, x[1]);
  }

  private static double area(double[] x) {
    return Math.PI * x[0] / 100 * WALL;
  }

  private static double stress(double[] x) {
    return LOAD / 2 * length(x) / x[1] / area(x);
  }

  private static double bucklingStress(double[] x) {
    double slenderness = length(x) / Math.hypot(x[0] / 100, WALL);
    return Math.PI * Math.PI * MODULUS / (8 * slenderness * slenderness);
  }
}
