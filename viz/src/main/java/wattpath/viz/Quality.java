package wattpath.viz;

import java.util.List;
import wattpath.engine.RelaxationReport;
import wattpath.engine.RoundingReport;

/**
 * How an answer compares with others, and how its bound and its rounding went.
 *
 * @param quantity the title of an axis of costs
 */
record Quality(
    String quantity,
    double cost,
    double lowerBound,
    List<Rival> rivals,
    RelaxationReport relaxation,
    RoundingReport rounding) {
  /** The cost of a customary method. */
  record Rival(String name, double cost) {}
}
