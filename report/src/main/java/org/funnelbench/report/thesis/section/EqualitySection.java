package org.funnelbench.report.thesis.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.funnelbench.profiles.experiment.Subject;
import org.funnelbench.profiles.folder.RunKey;
import org.funnelbench.profiles.folder.StoredRun;
import org.funnelbench.profiles.judge.ConvergenceTest;
import org.funnelbench.report.thesis.evidence.Agreement;
import org.funnelbench.report.thesis.evidence.Claim;
import org.funnelbench.report.thesis.evidence.Contests;
import org.funnelbench.report.thesis.evidence.Counts;
import org.funnelbench.report.thesis.evidence.PublishedTable;
import org.funnelbench.report.thesis.evidence.Runs;

/** Section 4.1.6.5 of the thesis: either of its two comparisons on the equality problems. */
final class EqualitySection implements Section {
  private static final List<String> SOLVERS =
      List.of("deft-eq-subbasis", "deft-eq-frobenius", "deft-eq-l2", "deft-eq-regression", "cdfo");

  private final boolean ownStop;
  private final PublishedTable published;
  private final List<Counts> columns = new ArrayList<>();
  private final List<Counts> variants;
  private final List<Counts> rivals;
  private final List<StoredRun> unsolved = new ArrayList<>();

  EqualitySection(Laboratory laboratory, boolean ownStop) {
    this.ownStop = ownStop;
    published = ownStop ? PublishedTable.EQUALITY_OWN_STOP : PublishedTable.EQUALITY_COMMON_TEST;
    ConvergenceTest test = ownStop ? Runs.OWN_STOP : Runs.COMMON_TEST;
    List<Subject> problems = laboratory.problems(published.problems());
    Runs runs = new Runs(laboratory.run("equality", SOLVERS, problems));
    // These problems are among the general ones, on which cobyla runs anyway.
    Runs cobyla = new Runs(laboratory.run(GeneralSection.FOLDER, List.of("cobyla"), problems));
    SOLVERS.forEach(solver -> columns.add(runs.judged(solver, test)));
    columns.add(cobyla.judged("cobyla", test));
    variants = columns.subList(0, VARIANTS.size());
    rivals = columns.subList(VARIANTS.size(), columns.size());
    unsolved.addAll(runs.unsolved());
    unsolved.addAll(cobyla.unsolved());
  }

  @Override
  public List<Agreement> agreements() {
    return columns.stream()
        .map(ours -> Agreement.of(ownStop ? "A.1" : "A.2", ours, published.column(ours.role())))
        .toList();
  }

  @Override
  public List<Claim> claims() {
    Contests contests = new Contests("4.1.6.5", published::counterpart);
    String where = "on the equality set" + (ownStop ? ", own stop" : ", common test");
    for (Counts rival : rivals) {
      variants.forEach(variant -> contests.beats(variant, rival, where));
    }
    if (ownStop) {
      Counts l2 = variants.get(VARIANTS.indexOf("deft-l2"));
      contests.beats(l2, variants.get(VARIANTS.indexOf("deft-subbasis")), where);
      contests.beats(l2, variants.get(VARIANTS.indexOf("deft-frobenius")), where);
    }
    return contests.judge();
  }

  private Stream<RunKey> failures() {
    return columns.stream()
        .flatMap(
            ours ->
                ours.problems().stream()
                    .filter(ours::fails)
                    .map(problem -> new RunKey(ours.solver(), problem, 1)));
  }

  private boolean isUnsolved(RunKey key) {
    return unsolved.stream().anyMatch(run -> run.key().equals(key));
  }

  @Override
  public void write(Exhibits exhibits) {
    List<Counts> beside = CountTables.interleaved(columns, published);
    if (ownStop) {
      exhibits.page().section("Equality set, own stop");
      exhibits
          .page()
          .paragraph(
              "Algorithm 4.1.1 with its four models, against cdfo and cobyla, on 29 problems with"
                  + " equality constraints only. Each solver stops by its own test.");
      exhibits.agreements(agreements());
      exhibits.profile(Part.FIGURE_4_2, variants, published::counterpart);
      exhibits.duels(Part.FIGURE_4_3, Part.FIGURE_4_4, variants, rivals, published::counterpart);
      String caption = "Evaluations until each solver's own stop, ours and published.";
      exhibits.table(Part.TABLE_A1, CountTables.byProblem(caption, published.problems(), beside));
      exhibits.unsolved("equality", unsolved);
    } else {
      exhibits.page().section("Equality set, common test");
      exhibits
          .page()
          .paragraph(
              ("The runs on the 29 equality problems, counted until they pass one test that knows the"
                      + " best value. Of our %s failures, %s are runs that had stopped by themselves at a"
                      + " confirmed point: another local minimum, or not as accurate as this test asks.")
                  .formatted(
                      failures().count(), failures().filter(run -> !isUnsolved(run)).count()));
      exhibits.agreements(agreements());
      exhibits.duels(Part.FIGURE_4_5, Part.FIGURE_4_6, variants, rivals, published::counterpart);
      String caption = "Evaluations until the common test is passed, ours and published.";
      exhibits.table(Part.TABLE_A2, CountTables.byProblem(caption, published.problems(), beside));
    }
  }
}
