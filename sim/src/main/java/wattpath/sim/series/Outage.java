package wattpath.sim.series;

import java.util.List;
import wattpath.network.Demand;

/**
 * What is down, and the traffic that is lost to it.
 *
 * @param links ids, in the topology's order; a failed node's links are among them
 * @param nodes names, in the topology's order
 * @param cutOff the demands left without a path, which are not routed
 */
public record Outage(List<String> links, List<String> nodes, List<Demand> cutOff) {
  /** Everything works. */
  public static final Outage NONE = new Outage(List.of(), List.of(), List.of());

  public Outage {
    links = List.copyOf(links);
    nodes = List.copyOf(nodes);
    cutOff = List.copyOf(cutOff);
  }
}
