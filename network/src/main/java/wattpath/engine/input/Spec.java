package wattpath.engine.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A generator and its options, such as {@code geometric:n=200,capacity=40}. The first option may go
 * without its name, as in {@code random:300}.
 */
public final class Spec {
  private final String text;
  private final Map<String, String> options = new HashMap<>();

  /**
   * Reads the options after the colon.
   *
   * @param keys the options that the generator has; the first may be given without its name
   */
  public Spec(String text, String... keys) {
    this.text = text;
    int colon = text.indexOf(':');
    if (colon < 0 || text.substring(colon + 1).isBlank()) {
      return;
    }
    List<String> known = List.of(keys);
    for (String option : text.substring(colon + 1).split(",", -1)) {
      int equals = option.indexOf('=');
      String key = equals < 0 ? keys[0] : Names.trim(option.substring(0, equals));
      key = key.toLowerCase(Locale.ROOT);
      if (!known.contains(key)) {
        throw location()
            .error("unknown option " + Names.quote(key), Names.suggestOrList(key, known));
      }
      if (options.put(key, Names.trim(option.substring(equals + 1))) != null) {
        throw location().error(key + " is given twice", "write options as name=value,name=value");
      }
    }
  }

  /** Returns what stands before the colon, in lower case. */
  public static String nameOf(String text) {
    int colon = text.indexOf(':');
    return Names.trim(colon < 0 ? text : text.substring(0, colon)).toLowerCase(Locale.ROOT);
  }

  public boolean has(String key) {
    return options.containsKey(key);
  }

  public String text(String key, String fallback) {
    return options.getOrDefault(key, fallback);
  }

  /** Returns an option that must be a finite number of at least {@code least}. */
  public double number(String key, double fallback, double least) {
    String given = options.get(key);
    if (given == null) {
      return fallback;
    }
    double value = Numbers.parse(given, key, location());
    if (value < least) {
      throw location()
          .error(key + " must be at least " + Numbers.format(least) + ", not " + given, "");
    }
    return value;
  }

  /** Returns an option that must be a whole number of at least {@code least}. */
  public long whole(String key, long fallback, long least) {
    return has(key) ? Numbers.whole(number(key, 0, (double) least), key, location()) : fallback;
  }

  public Location location() {
    return new Location(text, 0);
  }
}
