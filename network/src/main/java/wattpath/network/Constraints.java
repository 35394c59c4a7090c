package wattpath.network;

import org.jspecify.annotations.Nullable;

/**
 * What a routing must respect, and whether links may sleep. Start from {@link #NONE}.
 *
 * @param maxUtilization the largest allowed ratio of load to capacity, or null to ignore
 *     capacities; links that state no capacity have no limit
 * @param maxStretch the largest allowed ratio of a path's length to the shortest in the whole
 *     topology, or null for any; length is delay if every link states one, else hops
 * @param sleep whether a link without load may sleep and so save its idle power
 * @param survivable whether the links left awake must carry the demands after any one of them
 *     fails, wherever the whole topology does
 */
public record Constraints(
    @Nullable Double maxUtilization,
    @Nullable Double maxStretch,
    boolean sleep,
    boolean survivable) {
  /** No limits, and every link awake. */
  public static final Constraints NONE = new Constraints(null, null, false, false);

  public Constraints {
    Require.positive("the maximum utilization", maxUtilization);
    Require.atLeast("the maximum stretch", maxStretch, 1);
  }

  public Constraints withMaxUtilization(@Nullable Double value) {
    return new Constraints(value, maxStretch, sleep, survivable);
  }

  public Constraints withMaxStretch(@Nullable Double value) {
    return new Constraints(maxUtilization, value, sleep, survivable);
  }

  public Constraints withSleep(boolean value) {
    return new Constraints(maxUtilization, maxStretch, value, survivable);
  }

  public Constraints withSurvivable(boolean value) {
    return new Constraints(maxUtilization, maxStretch, sleep, value);
  }
}
