package wattpath.engine.input;

/** Keeps text from being run as a formula by a spreadsheet, reversibly. */
public final class Cells {
  private Cells() {}

  /** Puts an apostrophe before text that would pass for a formula or a comment. */
  public static String escape(String text) {
    return needsEscape(text) ? "'" + text : text;
  }

  /** Undoes {@link #escape}. */
  static String unescape(String cell) {
    return cell.startsWith("'") && needsEscape(cell) ? cell.substring(1) : cell;
  }

  private static boolean needsEscape(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && "=+-@#\t\r\n".indexOf(text.charAt(i)) >= 0;
  }
}
