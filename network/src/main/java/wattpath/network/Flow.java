package wattpath.network;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The load that some routing, split or not, puts on a network.
 *
 * @param links one entry per link, in the topology's order
 */
public record Flow(List<LinkLoad> links) {
  public Flow {
    links = List.copyOf(links);
  }

  /** Returns the power of all links. */
  public double power() {
    return links.stream().mapToDouble(LinkLoad::power).sum();
  }

  /** Returns the largest ratio of load to capacity, or nothing if no link states a capacity. */
  public OptionalDouble maxUtilization(Duplex duplex) {
    return links.stream().flatMapToDouble(link -> link.utilization(duplex).stream()).max();
  }
}
