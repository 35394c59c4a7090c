package wattpath.engine.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * A cursor over lines of tokens that spaces separate. Blank lines and comments are passed over. It
 * makes no object per line or per whole number, so it is quick even before the JIT has warmed up.
 */
public final class Lines implements AutoCloseable {
  private final Source source;
  private final String commentMarks;
  private final Reader reader;
  private char[] buffer = new char[1 << 15];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private int line;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int size;

  private Lines(Source source, String commentMarks) {
    this.source = source;
    this.commentMarks = commentMarks;
    this.reader = source.open();
  }

  /**
   * Opens a source, before its first line.
   *
   * @param commentMarks each character that makes a line a comment when the line starts with it
   */
  public static Lines open(Source source, String commentMarks) {
    return new Lines(source, commentMarks);
  }

  /** Moves to the next line that holds a token, and returns false if there is none. */
  public boolean next() {
    while (scanLine()) {
      if (size > 0 && commentMarks.indexOf(buffer[starts[0]]) < 0) {
        return true;
      }
    }
    size = 0;
    return false;
  }

  /** Moves to the next line, or says that the file is cut off before what is named. */
  public void expect(String what) {
    if (!next()) {
      throw error("the file ends before " + what, "check that it was saved or copied in full");
    }
  }

  /** Returns the number of tokens on the line. */
  public int size() {
    return size;
  }

  /** Returns a token, counted from 0, or says that the line lacks what is named. */
  public String token(int index, String what) {
    if (index >= size) {
      throw error("the line ends before its " + what, "complete the line");
    }
    return Names.clean(new String(buffer, starts[index], ends[index] - starts[index]));
  }

  /** Returns whether the line has this word at this place, in any letter case. */
  public boolean is(int index, String word) {
    return index < size
        && ends[index] - starts[index] == word.length()
        && token(index, word).equalsIgnoreCase(word);
  }

  /** Returns a token as a finite number. */
  public double number(int index, String what) {
    int digits = digits(index);
    return digits >= 0 ? digits : Numbers.parse(token(index, what), what, location());
  }

  /** Returns a token as a whole number; {@code 5.0} is 5. */
  public int integer(int index, String what) {
    int digits = digits(index);
    return digits >= 0 ? digits : Numbers.integer(number(index, what), what, location());
  }

  /** Returns the whole line, trimmed. */
  public String text() {
    return size == 0 ? "" : new String(buffer, starts[0], ends[size - 1] - starts[0]);
  }

  public Location location() {
    return source.at(line);
  }

  /** Returns an exception that blames this line. */
  public InputException error(String cause, String remedy) {
    return location().error(cause, remedy);
  }

  @Override
  public void close() {
    source.close(reader);
  }

  /** Returns the value of a token of up to nine digits, or -1 for any other. */
  private int digits(int index) {
    if (index >= size || ends[index] - starts[index] > 9) {
      return -1;
    }
    int value = 0;
    for (int i = starts[index]; i < ends[index]; i++) {
      int digit = buffer[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  private boolean scanLine() {
    if (position == limit && !refill()) {
      return false;
    }
    if (afterCarriageReturn && buffer[position] == '\n') {
      afterCarriageReturn = false;
      position++;
      return scanLine();
    }
    line++;
    int end = split();
    while (end == limit) {
      boolean more = refill();
      end = split();
      if (!more) {
        break;
      }
    }
    afterCarriageReturn = end < limit && buffer[end] == '\r';
    position = Math.min(end + 1, limit);
    return true;
  }

  /** Finds the tokens up to the end of the line or of the buffer, and returns where it stopped. */
  private int split() {
    char[] chars = buffer;
    int stop = limit;
    int i = position;
    size = 0;
    while (i < stop) {
      char c = chars[i];
      if (c == '\n' || c == '\r') {
        break;
      }
      int start = i;
      while (c > ' ' && (c < 0xa0 || !Names.isSpace(c)) && ++i < stop) {
        c = chars[i];
      }
      if (i == start) {
        i++;
        continue;
      }
      if (size == starts.length) {
        starts = Arrays.copyOf(starts, size * 2);
        ends = Arrays.copyOf(ends, size * 2);
      }
      starts[size] = start;
      ends[size++] = i;
    }
    return i;
  }

  /** Moves the unread text to the front and fills the buffer. Returns false if nothing came. */
  private boolean refill() {
    int kept = limit - position;
    Limit.LINE_LENGTH.check(kept, location());
    char[] target = kept == buffer.length ? new char[kept * 2] : buffer;
    System.arraycopy(buffer, position, target, 0, kept);
    buffer = target;
    position = 0;
    limit = kept;
    try {
      int count = 0;
      while (count >= 0 && limit < buffer.length) {
        count = reader.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
      }
    } catch (IOException e) {
      throw Source.unreadable(location(), e);
    }
    return limit > kept;
  }
}
