package org.funnelbench.report.chart;

import java.util.List;

/**
 * A chart, in the data's own units. All its text is plain text.
 *
 * @param title drawn above the plot, unless empty
 * @param height of the plot with its axes, in points; the legend adds to it
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, int width, int height) {
  public static final int DEFAULT_WIDTH = 640;
  public static final int DEFAULT_HEIGHT = 420;

  public Chart {
    series = List.copyOf(series);
  }

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, DEFAULT_WIDTH, DEFAULT_HEIGHT);
  }
}
