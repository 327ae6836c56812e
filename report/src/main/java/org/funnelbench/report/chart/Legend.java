package org.funnelbench.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A legend in columns below the plot. XChart's own has one column or one row, which with many
 * curves or long names leaves the picture or squeezes the plot.
 */
final class Legend {
  private static final int SAMPLE = 42;
  private static final int GAP = 7;
  private static final int COLUMN_GAP = 18;
  private static final int LINE = 18;
  private static final int PADDING = 10;

  private final Font font = Labels.font(Font.PLAIN, 13);
  private final List<Trace> traces;
  private final List<List<String>> names;
  private final int columns;
  private final double columnWidth;
  private final double left;

  Legend(List<Trace> traces, int width) {
    this.traces = traces;
    double room = width - 2.0 * PADDING;
    names =
        traces.stream()
            .map(trace -> Labels.printable(trace.series().name(), font))
            .map(name -> Labels.wrapped(name, font, room - SAMPLE - GAP))
            .toList();
    double widest =
        names.stream()
            .flatMap(List::stream)
            .mapToDouble(n -> Labels.width(n, font))
            .max()
            .orElse(0);
    columnWidth = SAMPLE + GAP + widest + COLUMN_GAP;
    columns = balancedColumns(traces.size(), (int) ((room + COLUMN_GAP) / columnWidth));
    left = (width - columns * columnWidth + COLUMN_GAP) / 2;
  }

  /** Returns the fewest columns that need no more rows than the most that fit. */
  static int balancedColumns(int entries, int most) {
    double rows = Math.ceil((double) entries / Math.max(1, most));
    return Math.max(1, (int) Math.ceil(entries / Math.max(1, rows)));
  }

  int height() {
    return (int) top(names.size() + columns - 1) + PADDING;
  }

  /** Returns where the row of an entry starts. Only a single column has names of several lines. */
  private double top(int entry) {
    return columns > 1
        ? LINE * Math.floor((double) entry / columns)
        : LINE * names.subList(0, entry).stream().mapToDouble(n -> Math.max(1, n.size())).sum();
  }

  void paint(Graphics2D graphics, double offset) {
    for (int entry = 0; entry < traces.size(); entry++) {
      double x = left + (entry % columns) * columnWidth;
      double y = offset + top(entry) + LINE / 2.0;
      paintSample(graphics, traces.get(entry), x, y);
      graphics.setColor(Color.BLACK);
      for (String line : names.get(entry)) {
        graphics.fill(Labels.outline(line, font, x + SAMPLE + GAP, y + 4.5));
        y += LINE;
      }
    }
  }

  private static void paintSample(Graphics2D graphics, Trace trace, double x, double y) {
    Style style = trace.style();
    if (trace.isBars()) {
      graphics.setColor(style.shade(trace.opacity()));
      graphics.fill(new Rectangle2D.Double(x + SAMPLE / 2.0, y - 5, SAMPLE / 2.0, 10));
      return;
    }
    graphics.setColor(style.colour());
    graphics.setStroke(style.stroke(trace.lineWidth()));
    graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
    if (!trace.isGuide()) {
      style.marker().paint(graphics, x + SAMPLE / 2.0, y, Style.MARKER_SIZE);
    }
  }
}
