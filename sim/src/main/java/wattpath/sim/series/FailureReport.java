package wattpath.sim.series;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wattpath.network.Demand;

/**
 * How a network fares when each link fails in turn and the traffic is routed again.
 *
 * @param power with every link working
 * @param maxUtilization with every link working; null if no link states a capacity
 * @param failures one per link, in the topology's order
 */
public record FailureReport(
    double power, @Nullable Double maxUtilization, List<Failure> failures, List<String> warnings) {
  /**
   * The network without one link.
   *
   * @param link its id
   * @param overloaded true if the traffic did not fit, so that it runs at the lowest utilization
   *     found
   * @param rerouted how many demands moved
   * @param woken how many sleeping links had to wake
   * @param cutOff the demands left without a path, which are not routed
   */
  public record Failure(
      String link,
      double power,
      double lowerBound,
      @Nullable Double maxUtilization,
      boolean overloaded,
      int rerouted,
      int woken,
      List<Demand> cutOff) {
    public Failure {
      cutOff = List.copyOf(cutOff);
    }
  }

  public FailureReport {
    failures = List.copyOf(failures);
    warnings = List.copyOf(warnings);
  }

  /** Returns the failure that draws the most power, or nothing if there are no links. */
  public Optional<Failure> worstPower() {
    return failures.stream().max(Comparator.comparingDouble(Failure::power));
  }

  /** Returns the failure with the highest utilization, or nothing if no link states a capacity. */
  public Optional<Failure> worstUtilization() {
    return failures.stream()
        .filter(failure -> failure.maxUtilization() != null)
        .max(Comparator.comparing(failure -> Objects.requireNonNull(failure.maxUtilization())));
  }
}
