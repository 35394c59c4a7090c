package wattpath.sim.series;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The totals of a simulation. An energy is a sum of power times seconds: joules, if power is in
 * watts. Chassis energy is part of no other energy.
 *
 * @param seconds the time simulated, gaps left out
 * @param lowerBound no routings of the steps use less energy
 * @param peakUtilization null if no link states a capacity
 * @param carbon in grams, or null if no carbon intensity was given
 * @param cost in the price's currency, or null if no price was given
 */
public record SimulationResult(
    int steps,
    double seconds,
    double energy,
    double lowerBound,
    double baselineEnergy,
    double chassisEnergy,
    @Nullable Double peakUtilization,
    int overloadedSteps,
    long rerouted,
    long flaps,
    @Nullable Account carbon,
    @Nullable Account cost,
    List<Gap> gaps,
    List<String> warnings) {
  /** Joules in a kilowatt-hour. */
  public static final double JOULES_PER_KWH = 3.6e6;

  /** An amount charged per kWh, on the links' energy, on the baseline's and on the chassis'. */
  public record Account(double links, double baseline, double chassis) {}

  /** A time for which the series holds no traffic, and which counts towards no total. */
  public record Gap(Instant start, double seconds) {}

  public SimulationResult {
    gaps = List.copyOf(gaps);
    warnings = List.copyOf(warnings);
  }

  /** Returns the same totals with more warnings, such as the input's, ahead of their own. */
  public SimulationResult withEarlierWarnings(List<String> earlier) {
    return new SimulationResult(
        steps,
        seconds,
        energy,
        lowerBound,
        baselineEnergy,
        chassisEnergy,
        peakUtilization,
        overloadedSteps,
        rerouted,
        flaps,
        carbon,
        cost,
        gaps,
        Stream.concat(earlier.stream(), warnings.stream()).toList());
  }
}
