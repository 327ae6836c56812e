package org.funnelbench.cli.contract;

import java.nio.file.Path;
import java.util.List;
import org.funnelbench.engine.Problem;
import org.funnelbench.testset.TestProblem;
import org.funnelbench.testset.file.ProblemFile;

/** A small problem of a kind that breaks careless solvers, with the ending that it must have. */
record HardCase(String name, Ending ending, TestProblem file) {
  enum Ending {
    /** A feasible point with the file's best value. */
    SOLVED,
    /** The same, or else any status but converged. */
    SOLVED_OR_ADMITTED,
    /** A feasible point at least halfway from the start to the best value. */
    IMPROVED,
    /** Infeasible; the file's best value is the least possible violation. */
    INFEASIBLE,
    UNBOUNDED,
    FAILED
  }

  /** Each line is a name, an ending and a problem file with semicolons for line ends. */
  private static final String TABLE =
      """
      one variable | SOLVED | start=[0]; minimize='(x1 - 1)^2'; best=0
      start at the minimum | SOLVED | start=[0, 0]; minimize='(2 - cos(x1) + x2^2)^2'; best=1
      maximization | SOLVED | start=[0, 0]; maximize='3 - (x1 - 1)^2 - (x2 + x1)^2'; best=3
      undefined beyond the bounds | SOLVED | start=[0.9, 0.1]; lower=1e-4; upper=1; \
        minimize='x1*log(x1) + x2*log(x2)'; constraints=['x1 + x2 >= 1']; best=-0.693147
      bound that is no binary fraction | SOLVED | start=[0.7, 0.3]; lower=[1e-4, -3]; \
        upper=[1, 7]; minimize='x1 + (x2 - 2)^2'; best=1e-4
      corner | SOLVED | start=[-0.5, 1.5]; lower=-2; upper=[0, 2]; minimize='x1 - x2'; best=-4
      start outside the bounds | SOLVED | start=[9, -9]; lower=0; upper=1; \
        minimize='(x1 - 0.3)^2 + (x2 - 0.6)^2'; best=0
      thin slab | SOLVED | start=[0.49, 0.491]; lower=0; upper=1; best=0.15125; \
        minimize='(x1 - 0.2)^2 + (x2 - 0.8)^2'; constraints=['10*x1 <= 10*x2', '10*(x2 - x1) <= 0.5']
      ball | SOLVED | start=[0, 0, 0, 0]; minimize='sum(i = 1..4, x[i])'; \
        constraints=['sum(i = 1..4, x[i]^2) <= 1']; best=-2
      one variable fixed | SOLVED | start=[1.234, 0]; lower=[-10, 0]; upper=[10, 0]; \
        minimize='x1'; best=-10
      fixed variable in an equality | SOLVED | start=[0, 0, 0]; lower=[-inf, 2, -inf]; best=6; \
        upper=[inf, 2, inf]; minimize='x1^2 + x2^2 + x3^2'; constraints=['x1 + x2 + x3 = 4']
      all variables fixed | SOLVED | start=[0, 0]; lower=[1, 2]; upper=[1, 2]; \
        minimize='x1*x2'; best=2
      all fixed and infeasible | INFEASIBLE | start=[0]; lower=1; upper=1; minimize='x1'; \
        constraints=['x1 = 3']; best=2
      narrow box | SOLVED | start=[1, 0]; lower=[1, -5]; upper=[1.000000001, 5]; \
        minimize='x1 + (x2 - 2)^2'; best=1
      box one rounding error wide | SOLVED | start=[1, 0]; lower=[1, -5]; \
        upper=[1.0000000000000002, 5]; minimize='x1 + (x2 - 2)^2'; best=1
      huge box | SOLVED | start=[0, 0]; lower=-1e308; upper=1e308; \
        minimize='(x1 - 1)^2 + (x2 - 2)^2'; best=0
      tiny start | SOLVED | start=[1e-300, -1e-300]; minimize='(x1 - 1)^2 + (x2 - 2)^2'; best=0
      huge start | SOLVED_OR_ADMITTED | start=[1e17, 1e17]; \
        minimize='(x1/1e17 - 2)^2 + (x2/1e17 - 3)^2'; best=0
      huge values | SOLVED_OR_ADMITTED | start=[0, 0]; \
        minimize='1e200*(1 + (x1 - 1)^2 + (x2 - 2)^2)'; best=1e200
      redundant equalities | SOLVED | start=[3, -1]; minimize='x1^2 + x2^2'; best=0.5; \
        constraints=['x1 + x2 = 1', '2*x1 + 2*x2 = 2', '-x1 - x2 = -1']
      more equalities than variables | SOLVED | start=[2, 3]; minimize='x1 + x2'; best=3; \
        constraints=['x1*x2 = 2', 'x2 - x1 = 1', 'x1 + x2^2 = 5']
      constant objective | SOLVED | start=[1, 2]; minimize='7'; best=7
      constant objective on a circle | SOLVED | start=[1, 2]; minimize='7'; best=7; \
        constraints=['x1^2 + x2^2 = 1']
      constant constraint | SOLVED | start=[1, 2]; minimize='x1^2 + x2^2'; best=0; \
        constraints=['0*x1 = 0']
      kinks | IMPROVED | start=[3, -2]; minimize='abs(x1 - 0.3) + 2*abs(x2 - 0.7)'; best=0
      NaN in a region | SOLVED | start=[0.5, 0.5]; best=0; \
        minimize='(x1 - 0.25)^2 + (x2 - 0.25)^2 + 0*sqrt(1.2 - x1 - x2)'
      infinity in a region | SOLVED | start=[0.5, 0.5]; best=0; \
        minimize='(x1 - 0.25)^2 + (x2 - 0.25)^2 + exp(1e9*(x1 + x2 - 1.2))'
      NaN in a constraint | SOLVED | start=[0.5, 0.5]; minimize='x1^2 + x2^2'; best=0.125; \
        constraints=['x1 + x2 + 0*sqrt(1.2 - x1 - x2) = 0.5']
      NaN at the start | SOLVED | start=[0, 0]; best=0; \
        minimize='(x1 - 1)^2 + (x2 - 2)^2 + 0*log(x1^2 + x2^2)'
      infinity at the start | SOLVED | start=[0]; minimize='x1^2 + 1/x1^2'; best=2
      NaN everywhere | FAILED | start=[0.5, 0.5]; lower=0; upper=1; \
        minimize='sqrt(-1 - x1^2 - x2^2)'
      NaN everywhere without bounds | FAILED | start=[0.5]; minimize='log(-1 - x1^2)'
      inconsistent inequalities | INFEASIBLE | start=[20, 20]; minimize='(x1 - 4)^2 + (x2 - 4)^2'; \
        constraints=['2*x1 + 3*x2 >= 6', '3*x1 + 2*x2 <= 12', 'x1 >= 10', 'x2 >= 10']; best=6.33333
      inconsistent equalities | INFEASIBLE | start=[3, 3]; minimize='x1^2 + x2^2'; best=1; \
        constraints=['x1 + x2 = 1', 'x1 + x2 = -1']
      equality without a root | INFEASIBLE | start=[2, 1]; minimize='x1 + x2'; best=1; \
        constraints=['x1^2 + x2^2 = -1']
      unbounded | UNBOUNDED | start=[0, 0]; minimize='x1 + 2*x2'
      unbounded along an equality | UNBOUNDED | start=[0, 0]; minimize='x1'; constraints=['x2 = 1']
      unbounded and concave | UNBOUNDED | start=[1, 1]; lower=0; minimize='-x1^2 - x2'
      """;

  private static final List<HardCase> ALL =
      TABLE.lines().map(line -> line.split(" \\| ")).map(HardCase::of).toList();

  static List<HardCase> all() {
    return ALL;
  }

  static Problem problem(String name) {
    return all().stream().filter(c -> c.name.equals(name)).findAny().orElseThrow().file.problem();
  }

  private static HardCase of(String[] cells) {
    TestProblem file = ProblemFile.parse(cells[2].replace(';', '\n'), Path.of("case.toml"));
    return new HardCase(cells[0], Ending.valueOf(cells[1]), file);
  }
}
