package wattpath.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wattpath.network.Demand;
import wattpath.network.Link;
import wattpath.network.RoutingProblem;
import wattpath.network.Topology;

/**
 * Poses the convex relaxation to TAP-B as traffic assignment. With a link time of {@code
 * load^(alpha - 1)}, its equilibrium has the least power, and its total travel time is that power.
 */
final class TapB {
  /** On two threads, TAP-B now and then stops with a cycle in a bush. */
  private static final int ATTEMPTS = 4;

  private TapB() {}

  /** Writes TNTP files, and returns the median run to TAP-B's own relative gap. */
  static Outcome run(Lab lab, Path binary, RoutingProblem problem, double gap) throws IOException {
    Files.writeString(lab.scratch().resolve("net.txt"), network(problem));
    Files.writeString(lab.scratch().resolve("trips.txt"), trips(problem));
    Files.writeString(
        lab.scratch().resolve("parameters.txt"),
        String.format(
            Locale.ROOT,
            "<NETWORK FILE> net.txt%n<TRIPS FILE> trips.txt%n<FILE PATH> ./%n<CONVERGENCE GAP> %s%n<NUMBER OF THREADS> %d%n",
            gap,
            Lab.THREADS));
    List<String> command = List.of(binary.toAbsolutePath().toString(), "parameters.txt");
    for (int attempt = 1; ; attempt++) {
      try {
        return lab.median(command, Double.POSITIVE_INFINITY, Outcome::seconds);
      } catch (IllegalStateException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
        System.err.println("TAP-B failed; its runs start again.");
      }
    }
  }

  static double power(Outcome outcome) {
    return outcome.figure("Aggregate TSTT:");
  }

  private static String network(RoutingProblem problem) {
    Topology topology = problem.topology();
    List<String> arcs = new ArrayList<>();
    // Capacity 1, length 1, free-flow time 1e-6, B 1e6, the power, then no speed limit and no toll.
    String attributes = " 1 1 1e-6 1e6 " + (problem.alpha() - 1) + " 0 0 1 ;\n";
    for (Link link : topology.links()) {
      int source = topology.nodeIndex(link.source()) + 1;
      int target = topology.nodeIndex(link.target()) + 1;
      arcs.add(source + " " + target + attributes);
      if (link.backward() != null) {
        arcs.add(target + " " + source + attributes);
      }
    }
    int nodes = topology.nodes().size();
    return String.format(
            Locale.ROOT,
            "<NUMBER OF ZONES> %d%n<NUMBER OF NODES> %d%n<FIRST THRU NODE> 1%n<NUMBER OF LINKS> %d%n<END OF METADATA>%n",
            nodes,
            nodes,
            arcs.size())
        + String.join("", arcs);
  }

  private static String trips(RoutingProblem problem) {
    Topology topology = problem.topology();
    int nodes = topology.nodes().size();
    double[][] matrix = new double[nodes][nodes];
    double total = 0;
    for (Demand demand : problem.demands()) {
      if (demand.needsPath()) {
        matrix[topology.nodeIndex(demand.source())][topology.nodeIndex(demand.target())] +=
            demand.volume();
        total += demand.volume();
      }
    }
    StringBuilder text =
        new StringBuilder(
            "<NUMBER OF ZONES> " + nodes + "\n<TOTAL OD FLOW> " + total + "\n<END OF METADATA>\n");
    for (int source = 0; source < nodes; source++) {
      text.append("Origin ").append(source + 1).append('\n');
      for (int target = 0; target < nodes; target++) {
        if (matrix[source][target] > 0) {
          text.append(target + 1).append(" : ").append(matrix[source][target]).append(";\n");
        }
      }
    }
    return text.toString();
  }
}
