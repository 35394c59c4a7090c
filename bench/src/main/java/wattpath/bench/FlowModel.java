package wattpath.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import wattpath.network.Demand;
import wattpath.network.Link;
import wattpath.network.RoutingProblem;
import wattpath.network.Topology;

/**
 * The arc-flow models that OR-Tools solves. Every link is two-way: arcs {@code 2l} and {@code 2l +
 * 1}.
 */
final class FlowModel {
  private final MPSolver solver;
  private final RoutingProblem problem;
  private final Topology topology;
  private final boolean integer;
  private final MPConstraint[] loadRows;

  FlowModel(MPSolver solver, RoutingProblem problem, boolean integer) {
    this.solver = solver;
    this.problem = problem;
    this.integer = integer;
    topology = problem.topology();
    loadRows = new MPConstraint[2 * topology.links().size()];
    Arrays.setAll(loadRows, arc -> solver.makeConstraint(0, 0));
  }

  /**
   * Unit demands, as one commodity per source: a whole flow of that kind splits into one path per
   * demand, and the model is several times smaller than with a commodity per demand.
   *
   * @param maxLoad the curve has a chord for each unit of load up to this
   */
  void equalDemands(int maxLoad) {
    Map<String, List<Demand>> bySource =
        problem.demands().stream()
            .collect(Collectors.groupingBy(Demand::source, TreeMap::new, Collectors.toList()));
    bySource.values().forEach(demands -> commodity(demands, 1));
    for (MPConstraint row : loadRows) {
      for (int load = 1; load <= maxLoad; load++) {
        MPVariable chord = solver.makeVar(0, 1, integer, "");
        row.setCoefficient(chord, -1);
        solver
            .objective()
            .setCoefficient(
                chord, Math.pow(load, problem.alpha()) - Math.pow(load - 1, problem.alpha()));
      }
    }
  }

  /** Fixed-charge design with linear power, and the strong constraint for each demand and link. */
  void sleep() {
    MPVariable[] awake = solver.makeBoolVarArray(topology.links().size());
    for (int arc = 0; arc < loadRows.length; arc++) {
      Link link = topology.links().get(arc / 2);
      loadRows[arc].setLb(-MPSolver.infinity());
      loadRows[arc].setCoefficient(
          awake[arc / 2], -Objects.requireNonNull(link.forward().capacity()));
      solver.objective().setCoefficient(awake[arc / 2], link.power().idle());
    }
    for (Demand demand : problem.demands()) {
      MPVariable[] flow = commodity(List.of(demand), demand.volume());
      for (int link = 0; link < awake.length; link++) {
        MPConstraint onlyIfAwake = solver.makeConstraint(-MPSolver.infinity(), 0);
        onlyIfAwake.setCoefficient(awake[link], -1);
        for (int arc = 2 * link; arc < 2 * link + 2; arc++) {
          onlyIfAwake.setCoefficient(flow[arc], 1);
          solver
              .objective()
              .setCoefficient(
                  flow[arc], topology.links().get(link).power().coefficient() * demand.volume());
        }
      }
    }
  }

  /** Adds a flow of one unit for each of these demands, and returns its variable on each arc. */
  private MPVariable[] commodity(List<Demand> demands, double volume) {
    double[] supplies = new double[topology.nodes().size()];
    for (Demand demand : demands) {
      supplies[topology.nodeIndex(demand.source())]++;
      supplies[topology.nodeIndex(demand.target())]--;
    }
    MPConstraint[] balances =
        Arrays.stream(supplies)
            .mapToObj(supply -> solver.makeConstraint(supply, supply))
            .toArray(MPConstraint[]::new);
    MPVariable[] flow = solver.makeVarArray(loadRows.length, 0, demands.size(), integer);
    for (int arc = 0; arc < flow.length; arc++) {
      Link link = topology.links().get(arc / 2);
      double sign = arc % 2 == 0 ? 1 : -1;
      balances[topology.nodeIndex(link.source())].setCoefficient(flow[arc], sign);
      balances[topology.nodeIndex(link.target())].setCoefficient(flow[arc], -sign);
      loadRows[arc].setCoefficient(flow[arc], volume);
    }
    return flow;
  }
}
