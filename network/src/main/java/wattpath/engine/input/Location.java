package wattpath.engine.input;

import java.util.function.Supplier;

/**
 * A place in the input.
 *
 * @param line counted from 1, or 0 for the source as a whole
 */
public record Location(String source, int line) {
  /** Returns an exception for the caller to throw. The remedy may be empty. */
  public InputException error(String cause, String remedy) {
    return new InputException(source, line, cause, remedy);
  }

  /** Runs a constructor, and blames this place for an argument that it rejects. */
  public <T> T check(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()), "");
    }
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
