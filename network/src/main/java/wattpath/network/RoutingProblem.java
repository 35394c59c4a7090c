package wattpath.network;

import java.util.List;

/**
 * Everything that decides which routings are feasible and what power they draw.
 *
 * @param alpha the exponent of each link that states none
 */
public record RoutingProblem(
    Topology topology, List<Demand> demands, double alpha, Duplex duplex, Constraints constraints) {
  public RoutingProblem {
    Require.atLeast("alpha", alpha, 1);
    demands = List.copyOf(demands);
  }

  /** Returns the problem with exponent 2, full duplex and no constraints. */
  public static RoutingProblem of(Topology topology, List<Demand> demands) {
    return new RoutingProblem(topology, demands, 2, Duplex.FULL, Constraints.NONE);
  }

  public RoutingProblem withAlpha(double value) {
    return new RoutingProblem(topology, demands, value, duplex, constraints);
  }

  public RoutingProblem withDuplex(Duplex value) {
    return new RoutingProblem(topology, demands, alpha, value, constraints);
  }

  public RoutingProblem withConstraints(Constraints value) {
    return new RoutingProblem(topology, demands, alpha, duplex, value);
  }

  /** Returns the exponent in force on a link. */
  public double alphaOf(Link link) {
    Double own = link.power().alpha();
    return own == null ? alpha : own;
  }
}
