package wattpath.engine.input;

import java.util.ArrayList;
import java.util.List;

/** A column that a reader looks for in a {@link Table}. Columns are compared by identity. */
public final class Column {
  private final String name;
  private final boolean required;
  private final List<String> keys;

  private Column(String name, boolean required, List<String> keys) {
    this.name = name;
    this.required = required;
    this.keys = keys;
  }

  /** Returns a column that must be there. Where several of its names appear, the first wins. */
  public static Column required(String name, String... synonyms) {
    return new Column(name, true, keysOf(name, synonyms));
  }

  /** Returns a column that may be absent. */
  public static Column optional(String name, String... synonyms) {
    return new Column(name, false, keysOf(name, synonyms));
  }

  public String name() {
    return name;
  }

  /** Returns how well a heading fits, 0 being best, or -1. Case and punctuation do not count. */
  public int rank(String heading) {
    return keys.indexOf(Names.key(heading));
  }

  /** Returns the {@link Names#key} of its name and of each synonym, best first. */
  public List<String> keys() {
    return keys;
  }

  /** Returns another column with the same names, which may be absent. */
  public Column asOptional() {
    return new Column(name, false, keys);
  }

  boolean isRequired() {
    return required;
  }

  private static List<String> keysOf(String name, String[] synonyms) {
    List<String> keys = new ArrayList<>(List.of(Names.key(name)));
    for (String synonym : synonyms) {
      keys.add(Names.key(synonym));
    }
    return List.copyOf(keys);
  }
}
