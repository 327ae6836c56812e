package org.funnelbench.report.thesis.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.funnelbench.report.table.Cell;
import org.funnelbench.report.table.Table;
import org.funnelbench.report.thesis.evidence.Agreement;
import org.funnelbench.report.thesis.evidence.Claim;
import org.funnelbench.report.thesis.evidence.Contests;
import org.funnelbench.report.thesis.evidence.Counts;
import org.funnelbench.report.thesis.evidence.PublishedTable;
import org.funnelbench.report.thesis.evidence.Runs;
import org.funnelbench.report.thesis.evidence.Words;

/** Section 4.2.8.3 of the thesis: the 80 problems with general constraints. */
final class GeneralSection implements Section {
  static final String FOLDER = "general";

  private static final PublishedTable PUBLISHED = PublishedTable.GENERAL;
  private static final String TABLES = "A.3-A.5";
  private static final int ROWS_IN_A_TABLE = 30;

  private final Runs runs;
  private final List<Counts> variants;
  private final Counts cobyla;
  private final Counts cobylaCommon;
  private final Counts cobylaPublished =
      PUBLISHED.column("cobyla").labelled("cobyla, published (common test)");

  GeneralSection(Laboratory laboratory) {
    runs = run(laboratory, VARIANTS, "cobyla");
    variants = runs.ownStop(VARIANTS);
    cobyla = runs.ownStop("cobyla");
    cobylaCommon = runs.judged("cobyla", Runs.COMMON_TEST).labelled("cobyla (common test)");
  }

  /** Returns runs on the general problems, which several sections share. */
  static Runs run(Laboratory laboratory, List<String> variants, String... others) {
    List<String> solvers = Stream.concat(variants.stream(), Arrays.stream(others)).toList();
    return new Runs(laboratory.run(FOLDER, solvers, laboratory.problems(PUBLISHED.problems())));
  }

  @Override
  public List<Agreement> agreements() {
    List<Agreement> agreements = new ArrayList<>();
    variants.forEach(ours -> agreements.add(Agreement.of(TABLES, ours, published(ours))));
    agreements.add(Agreement.of(TABLES + ", common test", cobylaCommon, cobylaPublished));
    return agreements;
  }

  private Counts published(Counts ours) {
    return ours.role().equals("cobyla") ? cobylaPublished : PUBLISHED.column(ours.role());
  }

  @Override
  public List<Claim> claims() {
    String where = "on the general set";
    Contests contests = new Contests("4.2.8.3", PUBLISHED::counterpart);
    for (Counts variant : variants) {
      if (variant.role().equals("regression")) {
        contests.beats(cobyla, variant, where).solvesMore(variant, cobyla, where);
      } else {
        contests.beats(variant, cobyla, where);
      }
    }
    return contests.judge();
  }

  @Override
  public void write(Exhibits exhibits) {
    exhibits.page().section("General set");
    exhibits
        .page()
        .paragraph(
            "Algorithm 4.2.1 with its four models, against cobyla, on 80 problems with equalities,"
                + " inequalities and bounds. Each of our solvers stops by its own test, unless"
                + " marked otherwise.");
    exhibits.agreements(agreements());
    exhibits.page().subsection("The published COBYLA column comes from the other stopping test");
    exhibits.page().paragraph(mixedTests());
    exhibits.table("cobyla-like-with-like", likeWithLike());
    exhibits.profile(Part.FIGURE_4_8, variants, PUBLISHED::counterpart);
    exhibits.duels(
        Part.FIGURE_4_9,
        Part.FIGURE_4_10,
        variants,
        List.of(cobyla),
        ours -> Optional.of(published(ours)));
    writeTables(exhibits);
    exhibits.unsolved("general", runs.unsolved());
  }

  private String mixedTests() {
    Counts ownStop = PublishedTable.EQUALITY_OWN_STOP.column("cobyla");
    Counts common = PublishedTable.EQUALITY_COMMON_TEST.column("cobyla");
    return ("The thesis says that COBYLA stops by its own test here. But of the %s problems that"
            + " these tables share with the equality set, its column equals Table A.2 (common test)"
            + " on %s, and Table A.1 (own stop) on %s. The DEFT-FUNNEL columns are own stops, so the"
            + " published Figures 4.9 and 4.10 mix two tests. The difference matters: to stop by"
            + " itself rather than pass the common test, our cobyla needs %s evaluations. Our figures and"
            + " verdicts use own stops on both sides, and we set the published column beside our"
            + " cobyla under the common test.")
        .formatted(
            common.problems().size(),
            equalCells(common),
            equalCells(ownStop),
            Words.times(cobyla.against(cobylaCommon)));
  }

  private long equalCells(Counts other) {
    return other.problems().stream().filter(p -> other.cost(p) == cobylaPublished.cost(p)).count();
  }

  private Table likeWithLike() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Counts variant : variants) {
      List<Cell> row = new ArrayList<>(List.of(Cell.text(variant.solver())));
      Stream.of(
              variant.against(cobyla),
              runs.judged(variant.solver(), Runs.COMMON_TEST).against(cobylaCommon),
              variant.against(cobylaCommon),
              published(variant).against(cobylaPublished))
          .forEach(comparison -> row.add(Cell.number(comparison.ratio(), Words.ratio(comparison))));
      rows.add(row);
    }
    return new Table(
        "Each variant's evaluations as a multiple of cobyla's, with 95% intervals. Mixed means the"
            + " variant's own stop against cobyla under the common test.",
        List.of("variant", "both own stop", "both common test", "mixed", "mixed, published"), rows);
  }

  private void writeTables(Exhibits exhibits) {
    List<Counts> columns = new ArrayList<>(CountTables.interleaved(variants, PUBLISHED));
    columns.addAll(List.of(cobyla.labelled("cobyla (own stop)"), cobylaCommon, cobylaPublished));
    List<String> problems = PUBLISHED.problems();
    int from = 0;
    for (Part part : List.of(Part.TABLE_A3, Part.TABLE_A4, Part.TABLE_A5)) {
      int to = Math.min(from + ROWS_IN_A_TABLE, problems.size());
      String caption = "Evaluations on the general problems, ours and published.";
      exhibits.table(part, caption, problems.subList(from, to), columns);
      from = to;
    }
  }
}
