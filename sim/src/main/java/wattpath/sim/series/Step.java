package wattpath.sim.series;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import wattpath.network.Flow;

/**
 * A stretch of a simulation in which neither the traffic nor the failures change. Its powers are
 * those of the links; the chassis come on top.
 *
 * @param seconds how long it lasts
 * @param flow one entry per link of the whole topology; a failed link has no load, draws nothing
 *     and is not asleep
 * @param baselinePower of shortest paths, with every working link awake
 * @param chassisPower of the working nodes
 * @param maxUtilization null if no link states a capacity
 * @param overloaded true if the traffic did not fit, so that it runs at the lowest utilization
 *     found
 * @param changes since the step before
 */
public record Step(
    Instant time,
    double seconds,
    Flow flow,
    double lowerBound,
    double baselinePower,
    double chassisPower,
    @Nullable Double maxUtilization,
    boolean overloaded,
    Changes changes,
    Outage outage) {
  /**
   * What an operator would have to reconfigure.
   *
   * @param rerouted demands that were routed in both steps, on different paths
   * @param flaps links that woke or fell asleep
   */
  public record Changes(int rerouted, int flaps) {}

  public double power() {
    return flow.power();
  }

  public int linksAsleep() {
    return (int) flow.links().stream().filter(link -> link.asleep()).count();
  }
}
