package wattpath.engine.input;

import org.jspecify.annotations.Nullable;

/** Which of the point and the comma marks decimals in a table. The other may group thousands. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char grouping;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
  }

  /** Returns the only convention under which the text is a number, or null. */
  static @Nullable DecimalMark shownBy(String text) {
    boolean point = !Double.isNaN(POINT.parse(text));
    if (point != Double.isNaN(COMMA.parse(text))) {
      return null;
    }
    return point ? POINT : COMMA;
  }

  /** Returns the number that the text spells under this convention, or NaN. */
  double parse(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int digits = 0;
    boolean grouped = false;
    int i = 0;
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == grouping || c == '\'' || c == '\u2019' || Names.isSpace(c)) {
        if (grouped ? digits != 3 : digits == 0 || digits > 3 || text.charAt(i - digits) == '0') {
          return Double.NaN;
        }
        grouped = true;
        digits = 0;
      } else if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
        digits++;
      } else if (i == 0 && (c == '-' || c == '+' || c == '\u2212')) {
        plain.append(c == '+' ? '+' : '-');
      } else {
        break;
      }
    }
    String rest = text.substring(i);
    if ((grouped && digits != 3) || rest.indexOf(grouping) >= 0) {
      return Double.NaN;
    }
    return Numbers.parseOrNaN(plain.append(rest.replace(mark, '.')).toString());
  }
}
