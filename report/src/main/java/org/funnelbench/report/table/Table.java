package org.funnelbench.report.table;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** A table for every output format. All its text is plain text. */
public record Table(String caption, List<String> headers, List<List<Cell>> rows) {
  /** Returns a table whose rows are made when they are read, so that a long one takes no room. */
  public static Table computed(
      String caption, List<String> headers, int size, IntFunction<List<Cell>> row) {
    return new Table(
        caption,
        headers,
        new AbstractList<>() {
          @Override
          public List<Cell> get(int index) {
            return row.apply(index);
          }

          @Override
          public int size() {
            return size;
          }
        });
  }

  /** Tells whether a column is aligned to the right. */
  public boolean isNumeric(int column) {
    return !rows.isEmpty() && rows.get(0).get(column).numeric();
  }
}
