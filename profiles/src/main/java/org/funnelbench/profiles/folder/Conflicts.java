package org.funnelbench.profiles.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What keeps the runs of one plan from standing beside those of another. */
record Conflicts(List<String> settings, Set<String> solvers, Set<String> problems) {
  private static final int NAMES_SHOWN = 5;

  static Conflicts between(Manifest stored, Manifest wanted) {
    return new Conflicts(
        stored.settings().conflictsWith(wanted.settings()),
        changed(stored.solvers(), wanted.solvers(), SolverEntry::name, SolverEntry::fingerprint),
        changed(
            stored.problems(), wanted.problems(), ProblemEntry::name, ProblemEntry::fingerprint));
  }

  boolean affect(RunKey run) {
    return !settings.isEmpty()
        || solvers.contains(run.solver())
        || problems.contains(run.problem());
  }

  boolean exist() {
    return !(settings.isEmpty() && solvers.isEmpty() && problems.isEmpty());
  }

  /** Completes the sentence "the runs were made with ...". */
  String describe() {
    List<String> parts = new ArrayList<>(settings);
    if (!solvers.isEmpty()) {
      parts.add("other code for " + some(solvers));
    }
    if (!problems.isEmpty()) {
      parts.add("another definition of " + some(problems));
    }
    return String.join("; ", parts);
  }

  private static String some(Collection<String> names) {
    String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    int more = names.size() - NAMES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  private static <T> Set<String> changed(
      List<T> stored, List<T> wanted, Function<T, String> name, Function<T, String> fingerprint) {
    Map<String, String> before = stored.stream().collect(Collectors.toMap(name, fingerprint));
    Set<String> changed = new LinkedHashSet<>();
    for (T entry : wanted) {
      String old = before.get(name.apply(entry));
      if (old != null && !old.equals(fingerprint.apply(entry))) {
        changed.add(name.apply(entry));
      }
    }
    return changed;
  }
}
