package org.funnelbench.report.profile;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.funnelbench.profiles.cost.CostTable;
import org.funnelbench.profiles.cost.Trials;

/**
 * Costs, with what is known about them.
 *
 * @param costName what a cost counts, such as "evaluations"
 * @param variables for each problem; empty if unknown
 * @param derivativeUsers the solvers that were given derivatives
 */
public record Benchmark(
    Trials trials, String costName, List<Integer> variables, Set<String> derivativeUsers) {
  static final String DERIVATIVES = " (uses derivatives)";

  public static Benchmark of(CostTable table) {
    return new Benchmark(Trials.of(table), "cost", List.of(), Set.of());
  }

  /** Returns the solver's name, marked if it uses derivatives. */
  public String marked(String solver) {
    return solver + (derivativeUsers.contains(solver) ? DERIVATIVES : "");
  }

  /** Returns the solver's name for a legend, with what sets its curve apart from the others. */
  String legend(int solver) {
    int applicable = applicable(solver);
    String name = marked(trials.solvers().get(solver));
    return applicable == trials.problems().size()
        ? name
        : name + " (applies to " + applicable + " of " + trials.problems().size() + ")";
  }

  /** Counts the problems that the solver applies to. */
  int applicable(int solver) {
    return (int)
        IntStream.range(0, trials.problems().size()).filter(p -> trials.applies(solver, p)).count();
  }

  boolean repeated() {
    return trials.repetitions().size() > 1;
  }

  /** Returns what the totals count. */
  String unit() {
    return repeated() ? "run" : "problem";
  }
}
