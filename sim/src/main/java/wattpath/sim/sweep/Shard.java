package wattpath.sim.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every {@code count}-th run of a plan. Dealing runs in turn spreads a large input over all shards.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /** Parses {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public boolean holds(Run run) {
    return (run.number() - 1) % count == index - 1;
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException("a shard is I/N, with I from 1 to N, not " + text);
  }
}
