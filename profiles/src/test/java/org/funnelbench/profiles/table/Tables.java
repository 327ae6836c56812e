package org.funnelbench.profiles.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.funnelbench.profiles.cost.CostTable;

/** Writes tables for tests, and describes what was read from them. */
final class Tables {
  private Tables() {}

  /** Reads texts, in which a backslash ends a line, as the files A.csv, B.csv and so on. */
  static String read(Path folder, List<String> notes, String... texts) {
    try {
      List<Path> files = new ArrayList<>();
      for (String text : texts) {
        Path file = folder.resolve((char) ('A' + files.size()) + ".csv");
        files.add(Files.writeString(file, text.replace('\\', '\n')));
      }
      return describe(TableReader.read(files, TableOptions.DETECTED, notes::add));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String describe(CostTable table) {
    String costs = Arrays.deepToString(table.costs()).replace("Infinity", "F");
    return table.solvers() + " " + table.problems() + " " + costs.replaceAll("\\.0\\b(?!E)", "");
  }
}
