package wattpath.network;

import java.util.List;
import wattpath.engine.RelaxationReport;

/**
 * The solution of the relaxation, in which demands may split.
 *
 * @param report its value and the proven bound, idle power included
 * @param candidates for each demand that needs a path, the paths that rounding draws from
 * @param seconds how long the relaxation took
 */
public record FractionalRouting(
    RelaxationReport report,
    Flow flow,
    List<List<Candidate>> candidates,
    List<String> warnings,
    double seconds) {
  /** A path, and the share of its demand that it carries. */
  public record Candidate(Route route, double probability) {}
}
