package wattpath.engine.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its line, so that each accessor can say where the input is wrong. A
 * member that is {@code null} counts as absent. Comments and trailing commas are accepted, and a
 * number may stand in quotes.
 */
public final class JsonValue {
  /** The kinds of JSON value. */
  public enum Kind {
    OBJECT("an object"),
    ARRAY("a list"),
    TEXT("text"),
    NUMBER("a number"),
    BOOLEAN("true or false"),
    NULL("null");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final Kind kind;
  private final String source;
  private final int line;
  private final String name;
  private final String text;
  private final List<JsonValue> children;

  JsonValue(Kind kind, Location where, String name, String text, List<JsonValue> children) {
    this.kind = kind;
    this.source = where.source();
    this.line = where.line();
    this.name = name;
    this.text = text;
    this.children = children;
  }

  /** Reads a whole document. */
  public static JsonValue read(Source source) {
    return JsonReader.read(source, Map.of());
  }

  /**
   * Reads a document too large to hold. Each item of a top-level list that is named in the map goes
   * to its consumer as it is read, and the list in the result is left empty.
   */
  public static JsonValue read(Source source, Map<String, Consumer<JsonValue>> streamed) {
    return JsonReader.read(source, streamed);
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the key that this value stands under; for an item, that of its list. */
  public String name() {
    return name;
  }

  /** Returns a member of this object, or null. */
  public @Nullable JsonValue find(String key) {
    for (JsonValue member : members()) {
      if (member.name.equals(key)) {
        return member.kind == Kind.NULL ? null : member;
      }
    }
    return null;
  }

  /** Returns a member that this object must have. */
  public JsonValue get(String key) {
    JsonValue member = find(key);
    if (member == null) {
      throw error(Names.quote(key) + " is missing", "add it to this object");
    }
    return member;
  }

  /** Returns the members of this object in the file's order, each with its {@link #name}. */
  public List<JsonValue> members() {
    require(Kind.OBJECT);
    return children;
  }

  /** Returns the items of this list. */
  public List<JsonValue> items() {
    require(Kind.ARRAY);
    return children;
  }

  /** Refuses any other member, so that a misspelt key is not passed over in silence. */
  public void allowOnly(String... keys) {
    List<String> known = Arrays.asList(keys);
    for (JsonValue member : members()) {
      if (!known.contains(member.name)) {
        throw member.error(
            "unknown key " + Names.quote(member.name), Names.suggestOrList(member.name, known));
      }
    }
  }

  /** Returns text, trimmed. A number serves as a name too, and {@code 5.0} is "5". */
  public String text() {
    if (kind == Kind.NUMBER) {
      double value = Numbers.parseOrNaN(text);
      return Math.abs(value) < 1e15 ? Numbers.format(value) : text;
    }
    require(Kind.TEXT);
    return Names.clean(text);
  }

  /** Returns a finite number. */
  public double number() {
    if (kind != Kind.TEXT) {
      require(Kind.NUMBER);
    }
    return Numbers.parse(text, name, location());
  }

  /** Returns a number among this object's members, or the fallback if it is absent. */
  public double number(String key, double fallback) {
    JsonValue member = find(key);
    return member == null ? fallback : member.number();
  }

  /** Returns a number among this object's members, or null if it is absent. */
  public @Nullable Double optionalNumber(String key) {
    JsonValue member = find(key);
    return member == null ? null : member.number();
  }

  /** Returns a whole number; {@code 5.0} is 5. */
  public int integer() {
    return Numbers.integer(number(), name, location());
  }

  public boolean bool() {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      require(Kind.BOOLEAN);
    }
    return text.equalsIgnoreCase("true");
  }

  public Location location() {
    return new Location(source, line);
  }

  /** Returns an exception that blames this value. */
  public InputException error(String cause, String remedy) {
    return location().error(cause, remedy);
  }

  private void require(Kind wanted) {
    if (kind != wanted) {
      throw error(
          "expected "
              + wanted.words
              + (name.isEmpty() ? "" : " in " + Names.quote(name))
              + ", but found "
              + kind.words,
          "");
    }
  }
}
