package wattpath.viz;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import wattpath.network.Duplex;
import wattpath.network.LinkLoad;

/**
 * A link at one moment.
 *
 * @param utilization from source to target, or null where no capacity is stated
 */
record LinkState(
    Status status,
    double load,
    double reverseLoad,
    double power,
    @Nullable Double utilization,
    @Nullable Double reverseUtilization) {
  /** Whether a link can carry traffic, and if not, why. */
  enum Status {
    AWAKE,
    ASLEEP,
    FAILED
  }

  static final LinkState FAILED = new LinkState(Status.FAILED, 0, 0, 0, null, null);

  static LinkState of(LinkLoad link, Duplex duplex) {
    boolean shared = duplex == Duplex.SHARED;
    LinkLoad forward = shared ? link : new LinkLoad(link.link(), link.load(), 0, 0, false);
    LinkLoad backward = shared ? link : new LinkLoad(link.link(), 0, link.reverseLoad(), 0, false);
    return new LinkState(
        link.asleep() ? Status.ASLEEP : Status.AWAKE,
        link.load(),
        link.reverseLoad(),
        link.power(),
        orNull(forward.utilization(duplex)),
        orNull(backward.utilization(duplex)));
  }

  double load(boolean reverse) {
    return reverse ? reverseLoad : load;
  }

  /** Returns what a metric measures in one direction, or null if it does not apply. */
  @Nullable Double value(Metric metric, boolean reverse) {
    if (metric == Metric.POWER) {
      return power;
    }
    return reverse ? reverseUtilization : utilization;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
