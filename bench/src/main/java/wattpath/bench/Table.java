package wattpath.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints a Markdown table, a row at a time. */
final class Table {
  private Table() {}

  static void begin(String title, String... columns) {
    System.out.println("\n## " + title + "\n");
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Returns a number to so many significant digits, or a dash for one that was not measured. */
  static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "-";
  }

  static String seconds(double value) {
    return Double.isFinite(value) ? number(value, 3) + " s" : "-";
  }

  static String percent(double fraction) {
    return number(100 * fraction, 2) + "%";
  }
}
