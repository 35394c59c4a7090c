package wattpath.topologies;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import wattpath.engine.input.Location;
import wattpath.engine.input.Names;
import wattpath.engine.input.Numbers;
import wattpath.network.Node;
import wattpath.network.Topology;

/** Finds the node that a name means when no node has exactly that name. */
final class NodeNames {
  private static final int LISTED = 8;

  private NodeNames() {}

  /** Returns a topology's own spelling of a name, or throws. */
  static String resolve(String name, Topology topology, Location where) {
    return topology.hasNode(name)
        ? topology.nodes().get(topology.nodeIndex(name)).name()
        : resolve(
            name, new LinkedHashSet<>(topology.nodes().stream().map(Node::name).toList()), where);
  }

  /** Returns the known name that is the same number, as 5 is for 5.0, or else throws. */
  static String resolve(String name, Set<String> known, Location where) {
    double number = Numbers.parseOrNaN(name.replace(',', '.'));
    if (number == Math.rint(number)) {
      for (String spelling : List.of(Numbers.format(number), Numbers.format(number) + ".0")) {
        if (known.contains(spelling)) {
          return spelling;
        }
      }
    }
    String prefix = name + NodeDraft.UNIQUE;
    List<String> candidates = known.stream().filter(node -> node.startsWith(prefix)).toList();
    if (candidates.size() > 1) {
      throw where.error(
          "node " + Names.quote(name) + " is ambiguous", "name one of " + listed(candidates));
    }
    String nearest = Names.suggest(name, known);
    throw where.error(
        "unknown node " + Names.quote(name),
        nearest.isEmpty() && !known.isEmpty() ? "the nodes are " + listed(known) : nearest);
  }

  private static String listed(Collection<String> names) {
    return names.stream().limit(LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }
}
