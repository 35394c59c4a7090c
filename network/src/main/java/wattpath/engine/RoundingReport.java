package wattpath.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the independent roundings cost.
 *
 * @param costs the cost of each trial, in order; empty where nothing needed rounding
 * @param guarantee the paper's ratio of expected cost to the optimum, or null where it does not
 *     apply
 */
public record RoundingReport(List<Double> costs, @Nullable Double guarantee) {
  public RoundingReport {
    costs = List.copyOf(costs);
  }

  public int trials() {
    return costs.size();
  }

  /** Returns the mean cost of the trials, or NaN where there were none. */
  public double mean() {
    return costs.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
  }

  /** Returns the least cost of a trial, or NaN where there were none. */
  public double best() {
    return costs.stream().mapToDouble(Double::doubleValue).min().orElse(Double.NaN);
  }
}
