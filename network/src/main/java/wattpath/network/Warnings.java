package wattpath.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wattpath.engine.Run;

/** What a user should know about a routing that is nevertheless valid. */
final class Warnings {
  private Warnings() {}

  static List<String> ofRelaxation(Instance instance, Relaxed relaxed, Run run) {
    List<String> warnings = new ArrayList<>();
    int skipped = instance.problem.demands().size() - instance.demands.count();
    if (skipped > 0) {
      warnings.add(
          skipped
              + (skipped == 1 ? " demand needs" : " demands need")
              + " no path: of volume 0, or from a node to itself");
    }
    if (instance.problem.constraints().maxUtilization() != null && !instance.limited()) {
      warnings.add(
          "--max-utilization has no effect, because no link states a capacity; give one with --capacity");
    }
    double gap = relaxed.report().gap();
    if (run.expired() || gap > run.settings().gap()) {
      String cause =
          run.expired() ? "the time limit ended the search" : "the relaxation stopped early";
      warnings.add(
          String.format(
              Locale.ROOT, "%s, at a relaxation gap of %.2g; the bound still holds", cause, gap));
    }
    return warnings;
  }

  /** Returns a warning if links are above their capacity and nothing asked for a limit. */
  static List<String> ofLoad(RoutingProblem problem, Flow flow) {
    int count = 0;
    LinkLoad worst = null;
    double peak = 1;
    for (LinkLoad link : flow.links()) {
      double utilization = link.utilization(problem.duplex()).orElse(0);
      count += utilization > 1 ? 1 : 0;
      if (utilization > peak) {
        peak = utilization;
        worst = link;
      }
    }
    if (worst == null || problem.constraints().maxUtilization() != null) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "%d %s above capacity, at worst %s - %s at %.0f%%; capacities bind only with --max-utilization",
            count,
            count == 1 ? "link is" : "links are",
            worst.link().source(),
            worst.link().target(),
            100 * peak));
  }
}
