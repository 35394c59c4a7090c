package wattpath.engine.input;

/** Input that cannot be used. The message reads {@code file:line: cause; remedy}. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int line;

  /**
   * Makes the exception.
   *
   * @param source the file, or the text of a generator or option
   * @param line counted from 1, or 0 where no one line is at fault
   * @param remedy what to do about it, or empty where the cause says it all
   */
  public InputException(String source, int line, String cause, String remedy) {
    super(
        printable(
            new Location(source, line) + ": " + cause + (remedy.isEmpty() ? "" : "; " + remedy)));
    this.source = source;
    this.line = line;
  }

  public Location location() {
    return new Location(source, line);
  }

  /** Messages quote the input, whose control characters must not reach a terminal. */
  private static String printable(String message) {
    return message.replaceAll("\\p{Cc}", " ");
  }
}
