package wattpath.topologies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Location;
import wattpath.engine.input.Names;
import wattpath.network.Node;
import wattpath.network.Topology;

/** What a reader has found in one file so far. */
final class Draft {
  private final String name;
  private final NodeDraft nodes = new NodeDraft();
  private final LinkDraft links = new LinkDraft();
  private final DemandDraft demands;
  private final Rates rates;
  private final Map<String, Long> ignored = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Starts a draft.
   *
   * @param given the user's unit for numbers that have none
   * @param host the topology that the file's demands are for, or null for its own
   */
  Draft(String name, @Nullable Unit given, @Nullable Topology host) {
    this.name = name;
    this.rates = new Rates(given);
    this.demands = new DemandDraft(name, host);
  }

  NodeDraft nodes() {
    return nodes;
  }

  LinkDraft links() {
    return links;
  }

  DemandDraft demands() {
    return demands;
  }

  Rates rates() {
    return rates;
  }

  Location location() {
    return new Location(name, 0);
  }

  /** Counts things that are passed over. The name is a noun that takes an s in the plural. */
  void ignore(String what, long count) {
    if (count > 0) {
      ignored.put(what, ignored.getOrDefault(what, 0L) + count);
    }
  }

  void ignoreColumns(List<String> headings) {
    for (String heading : headings) {
      ignored.put("the column " + Names.quote(heading), 0L);
    }
  }

  void warn(String warning) {
    warnings.add(name + ": " + warning);
  }

  /** Returns the topology, or throws if the file holds no links. */
  Topology topology() {
    if (links.isEmpty()) {
      throw location()
          .error(
              "the file holds no links",
              demands.isEmpty()
                  ? "check that it was saved or copied in full"
                  : "name a topology, and give this file with --demands");
    }
    List<Node> built = nodes.build(this);
    return new Topology(built, links.build(this));
  }

  /** Returns the warnings, the last of which counts all that was ignored. */
  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    List<String> counts = new ArrayList<>();
    for (Map.Entry<String, Long> entry : ignored.entrySet()) {
      counts.add(entry.getValue() == 0 ? entry.getKey() : count(entry.getValue(), entry.getKey()));
    }
    if (!counts.isEmpty()) {
      all.add(name + ": ignored " + String.join(", ", counts));
    }
    return all;
  }

  /** Returns "1 link" or "2 links". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
