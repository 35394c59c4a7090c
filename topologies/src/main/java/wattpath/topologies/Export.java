package wattpath.topologies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Column;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.Topology;

/** A topology as the writers see it: the edges to list, and the numbers on nodes and edges. */
final class Export {
  /** A link, or one direction of it. */
  record Edge(String id, String source, String target, Map<String, Double> numbers) {}

  private final Topology topology;

  Export(Topology topology) {
    this.topology = topology;
  }

  /** An undirected graph cannot say that a link's two directions differ. */
  boolean isDirected() {
    return topology.links().stream().anyMatch(link -> !link.forward().equals(link.backward()));
  }

  boolean hasParallelLinks() {
    Set<Set<String>> ends = new HashSet<>();
    return topology.links().stream()
        .anyMatch(link -> !ends.add(Set.of(link.source(), link.target())));
  }

  /** Returns an edge per link, or in a directed graph one per direction, with the link's id. */
  List<Edge> edges() {
    boolean directed = isDirected();
    List<Edge> edges = new ArrayList<>();
    for (Link link : topology.links()) {
      edges.add(
          new Edge(link.id(), link.source(), link.target(), numbers(link.forward(), link.power())));
      if (directed && link.backward() != null) {
        edges.add(
            new Edge(
                link.id(), link.target(), link.source(), numbers(link.backward(), link.power())));
      }
    }
    return edges;
  }

  static Map<String, Double> numbers(Node node) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Node.Position at = node.position();
    if (at != null) {
      numbers.put(at.geographic() ? "longitude" : "x", at.x());
      numbers.put(at.geographic() ? "latitude" : "y", at.y());
    }
    return numbers;
  }

  /** Returns the attributes that are stated and are not the default. */
  static Map<String, Double> numbers(Link.Direction direction, Link.Power power) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    put(numbers, Fields.CAPACITY, direction.capacity());
    put(numbers, Fields.WEIGHT, direction.weight());
    put(numbers, Fields.DELAY, direction.delay());
    put(numbers, Fields.ALPHA, power.alpha());
    put(numbers, Fields.COEFFICIENT, power.coefficient() == 1 ? null : power.coefficient());
    put(numbers, Fields.IDLE, power.idle() == 0 ? null : power.idle());
    return numbers;
  }

  static void put(Map<String, Double> numbers, Column field, @Nullable Double value) {
    if (value != null) {
      numbers.put(field.name(), value);
    }
  }
}
