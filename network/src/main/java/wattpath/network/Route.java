package wattpath.network;

import java.util.List;

/**
 * A path for a demand.
 *
 * @param nodes names, from the demand's source to its target
 * @param links the id of the link taken at each hop
 */
public record Route(Demand demand, List<String> nodes, List<String> links) {
  public Route {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
  }
}
