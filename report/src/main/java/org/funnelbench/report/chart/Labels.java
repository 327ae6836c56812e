package org.funnelbench.report.chart;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.funnelbench.report.text.Escapes;

/** Measures and shapes the text of charts. */
final class Labels {
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private Labels() {}

  /** The logical font falls back on any installed font that has a letter. */
  static Font font(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  /** Spells out the letters that no installed font has, which would all look like one box. */
  static String printable(String text, Font font) {
    StringBuilder printable = new StringBuilder();
    Escapes.oneLine(text)
        .codePoints()
        .forEach(
            letter ->
                printable.append(
                    font.canDisplay(letter)
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "[%04X]", letter)));
    return printable.toString();
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, CONTEXT).getWidth();
  }

  /** Returns the font, made smaller if the text would otherwise be wider than the room. */
  static Font shrunk(Font font, String text, double room) {
    double width = width(text, font);
    return width <= room ? font : font.deriveFont((float) (font.getSize() * room / width));
  }

  /** Breaks the text into at most three lines; a longer one loses its middle. */
  static List<String> wrapped(String text, Font font, double room) {
    List<String> lines = new ArrayList<>();
    int[] letters = text.codePoints().toArray();
    int start = 0;
    while (start < letters.length && lines.size() < 2) {
      int count = 1;
      while (start + count < letters.length
          && width(new String(letters, start, count + 1), font) <= room) {
        count++;
      }
      lines.add(new String(letters, start, count));
      start += count;
    }
    int tail = letters.length;
    while (tail > start
        && width("…" + new String(letters, tail - 1, letters.length - tail + 1), font) <= room) {
      tail--;
    }
    if (start < letters.length) {
      lines.add((tail > start ? "…" : "") + new String(letters, tail, letters.length - tail));
    }
    return lines;
  }

  /** Returns the text as an outline, which looks the same wherever the file is opened. */
  static Shape outline(String text, Font font, double left, double baseline) {
    return new TextLayout(text, font, CONTEXT)
        .getOutline(AffineTransform.getTranslateInstance(left, baseline));
  }
}
