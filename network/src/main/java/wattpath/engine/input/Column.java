package wattpath.engine.input;

import java.util.ArrayList;
import java.util.List;

/** A column that a reader looks for in a {@link Table}. Columns are compared by identity. */
public final class Column {
  private final String name;
  private final boolean required;
  private final List<String> keys = new ArrayList<>();

  private Column(String name, boolean required, String[] synonyms) {
    this.name = name;
    this.required = required;
    keys.add(Names.key(name));
    for (String synonym : synonyms) {
      keys.add(Names.key(synonym));
    }
  }

  /** Returns a column that must be there. Where several of its names appear, the first wins. */
  public static Column required(String name, String... synonyms) {
    return new Column(name, true, synonyms);
  }

  /** Returns a column that may be absent. */
  public static Column optional(String name, String... synonyms) {
    return new Column(name, false, synonyms);
  }

  public String name() {
    return name;
  }

  /** Returns how well a heading fits, 0 being best, or -1. Case and punctuation do not count. */
  public int rank(String heading) {
    return keys.indexOf(Names.key(heading));
  }

  boolean isRequired() {
    return required;
  }
}
