package wattpath.network;

import java.util.OptionalDouble;

/**
 * The traffic on a link and the power it draws.
 *
 * @param load from the link's source to its target
 * @param reverseLoad the other way
 * @param power of both directions, idle power included
 */
public record LinkLoad(Link link, double load, double reverseLoad, double power, boolean asleep) {
  /** Returns the largest ratio of load to capacity, or nothing if the link states no capacity. */
  public OptionalDouble utilization(Duplex duplex) {
    boolean shared = duplex == Duplex.SHARED;
    Link.Direction backward = link.backward();
    Double forwardCapacity = link.forward().capacity();
    Double backwardCapacity = backward == null ? null : backward.capacity();
    if (forwardCapacity == null && backwardCapacity == null) {
      return OptionalDouble.empty();
    }
    double sum = load + reverseLoad;
    return OptionalDouble.of(
        Math.max(
            forwardCapacity == null ? 0 : (shared ? sum : load) / forwardCapacity,
            backwardCapacity == null ? 0 : (shared ? sum : reverseLoad) / backwardCapacity));
  }
}
