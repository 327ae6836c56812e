package org.funnelbench.report.chart;

import java.awt.AWTError;
import java.awt.Font;

/** Tells whether this Java runtime can draw text, which pictures need. */
public final class Fonts {
  public static final String ADVICE =
      "No charts were drawn as PNG, SVG or PDF, since Java finds no fonts. The tables, and the"
          + " charts as CSV and pgfplots, are complete. Install fontconfig and a font, then run"
          + " the command again: 'apt install fontconfig fonts-dejavu-core libharfbuzz0b' (Debian,"
          + " Ubuntu), 'dnf install fontconfig dejavu-sans-fonts harfbuzz' (Fedora) or 'apk add"
          + " fontconfig ttf-dejavu' (Alpine).";

  private static final boolean AVAILABLE = probe();

  private Fonts() {}

  public static boolean available() {
    return AVAILABLE;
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
