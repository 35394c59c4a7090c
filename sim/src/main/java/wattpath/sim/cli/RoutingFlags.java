package wattpath.sim.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wattpath.engine.Progress;
import wattpath.network.Constraints;
import wattpath.network.Demand;
import wattpath.network.Duplex;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.Topology;

/** The flags that pose a routing problem and choose its solver, for every command that routes. */
final class RoutingFlags {
  @Parameters(
      index = "0",
      paramLabel = "TOPOLOGY",
      description = "A topology file, or a generator such as geometric:n=200.")
  String topology;

  @Option(
      names = "--demands",
      paramLabel = "FILE|GENERATOR",
      description =
          "A demands file, another topology file that holds demands, random:K, all-pairs or"
              + " gravity. Default: the demands inside TOPOLOGY.")
  @Nullable String demands;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The format of TOPOLOGY. Default: recognised by content.")
  @Nullable String format;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of traffic and capacity where a file states none, such as Mbit/s.")
  @Nullable String unit;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "A load f draws f^A on links that state no exponent. Default: 2.")
  double alpha = 2;

  @Option(
      names = "--duplex",
      paramLabel = "full|shared",
      description = "Give each direction its own load and curve (default), or add the two.")
  Duplex duplex = Duplex.FULL;

  @Option(
      names = "--power-profile",
      paramLabel = "NAME|FILE",
      description = "Take watts by link speed from a built-in profile or a JSON file.")
  @Nullable String powerProfile;

  @Option(
      names = "--capacity",
      paramLabel = "C",
      description = "The capacity of links that state none.")
  @Nullable Double capacity;

  @Option(
      names = "--max-utilization",
      paramLabel = "U",
      description = "Load no link above U times its capacity. Without it, capacities do not bind.")
  @Nullable Double maxUtilization;

  @Option(
      names = "--max-stretch",
      paramLabel = "S",
      description = "Keep each path within S times the shortest, by delay, else by hops.")
  @Nullable Double maxStretch;

  @Option(names = "--sleep", description = "Let links without load sleep and save idle power.")
  boolean sleep;

  @Option(
      names = "--survivable",
      description = "Keep enough links awake to carry the demands after any one of them fails.")
  boolean survivable;

  @Option(
      names = "--solver",
      paramLabel = "auto|lp|gradient",
      description = "The solver of the relaxation. Default: auto, the faster.")
  RoutingOptions.Solver solver = RoutingOptions.Solver.AUTO;

  @Option(
      names = "--relaxation",
      paramLabel = "tight|paper",
      description = "The strongest known curve (default), or the paper's.")
  RoutingOptions.Relaxation relaxation = RoutingOptions.Relaxation.TIGHT;

  @Mixin SolveFlags solve = new SolveFlags();

  RoutingProblem problem(Topology network, List<Demand> traffic) {
    Constraints constraints = new Constraints(maxUtilization, maxStretch, sleep, survivable);
    return new RoutingProblem(network, traffic, alpha, duplex, constraints);
  }

  RoutingOptions options(Progress progress) {
    return new RoutingOptions(solver, relaxation, solve.settings(progress), null);
  }
}
