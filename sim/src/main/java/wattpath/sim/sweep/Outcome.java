package wattpath.sim.sweep;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;

/**
 * How a run ended.
 *
 * @param message the cause of a failure, or the warnings of a success
 */
public record Outcome(Status status, Map<Measure, Double> measures, String message)
    implements Serializable {
  /** What the command's exit code would have said. */
  public enum Status {
    OK,
    ERROR,
    BAD_INPUT,
    INFEASIBLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Outcome {
    measures = Map.copyOf(measures);
  }

  public boolean succeeded() {
    return status == Status.OK;
  }

  /** Returns a measure, or NaN where it does not apply. */
  double get(Measure measure) {
    return measures.getOrDefault(measure, Double.NaN);
  }
}
