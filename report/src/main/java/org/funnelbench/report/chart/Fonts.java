package org.funnelbench.report.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.util.Optional;
import java.util.stream.Stream;
import org.funnelbench.report.text.Escapes;

/** Tells whether this Java runtime can draw text, which pictures need. */
public final class Fonts {
  public static final String ADVICE =
      "No charts were drawn as PNG, SVG or PDF, since Java finds no fonts. The tables, and the"
          + " charts as CSV and pgfplots, are complete. Install fontconfig and a font, then run"
          + " the command again: 'apt install fontconfig fonts-dejavu-core libharfbuzz0b' (Debian,"
          + " Ubuntu), 'dnf install fontconfig dejavu-sans-fonts harfbuzz' (Fedora) or 'apk add"
          + " fontconfig ttf-dejavu' (Alpine).";

  private static final String NO_LETTERS =
      "No installed font has some letters of the charts' text, so the pictures show their codes in"
          + " brackets. Install a font that has them, such as fonts-noto-cjk or fonts-noto-core,"
          + " then run the command again.";

  private static final boolean AVAILABLE = probe();

  private Fonts() {}

  public static boolean available() {
    return AVAILABLE;
  }

  /** Returns what the user should install for this chart to be drawn in full, if anything. */
  public static Optional<String> advice(Chart chart) {
    if (!AVAILABLE) {
      return Optional.of(ADVICE);
    }
    Font font = Labels.font(Font.PLAIN, 12);
    return Stream.concat(
            Stream.of(chart.title(), chart.x().title(), chart.y().title()),
            chart.series().stream().map(Series::name))
        .filter(text -> font.canDisplayUpTo(Escapes.oneLine(text)) >= 0)
        .findAny()
        .map(text -> NO_LETTERS);
  }

  private static boolean probe() {
    // Pictures need no display, and a stale DISPLAY would fail them.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return !Labels.outline("x", Labels.font(Font.PLAIN, 12), 0, 0).getBounds2D().isEmpty();
    } catch (InternalError | LinkageError | AWTError | RuntimeException e) {
      return false;
    }
  }
}
