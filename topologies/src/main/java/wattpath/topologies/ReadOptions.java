package wattpath.topologies;

import org.jspecify.annotations.Nullable;

/**
 * What a file or a generator may leave unsaid.
 *
 * @param format overrides recognition by content, or null. A format of demands alone applies to the
 *     demands, any other to the topology.
 * @param unit of the capacities and volumes whose file states none, or null
 * @param seed of each generator that is given no seed of its own
 */
public record ReadOptions(@Nullable Format format, @Nullable Unit unit, long seed) {
  /** Formats by content, no unit, seed 1. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, 1);

  public ReadOptions withFormat(@Nullable Format value) {
    return new ReadOptions(value, unit, seed);
  }

  public ReadOptions withUnit(@Nullable Unit value) {
    return new ReadOptions(format, value, seed);
  }

  public ReadOptions withSeed(long value) {
    return new ReadOptions(format, unit, value);
  }
}
