package wattpath.topologies;

import java.util.Objects;
import java.util.stream.Collectors;
import wattpath.engine.input.JsonValue;
import wattpath.engine.input.Location;
import wattpath.engine.input.Source;
import wattpath.network.Node;

/**
 * Reads NetworkX's node-link JSON. Demands stand under {@code graph.demands}, either as TopoHub's
 * map from source to target to volume, or as a list of objects.
 */
final class NodeLinkReader {
  private NodeLinkReader() {}

  static void read(Source source, Draft draft) {
    JsonValue root = JsonValue.read(source);
    JsonValue graph = root.find("graph");
    boolean described = graph != null && graph.kind() == JsonValue.Kind.OBJECT;
    JsonValue header = described ? Objects.requireNonNull(graph) : root;
    attributes(header).declareUnit(draft.rates());
    JsonValue nodes = root.get("nodes");
    int index = 0;
    for (JsonValue node : nodes.items()) {
      node(node, index++, draft);
    }
    JsonValue directed = root.find("directed");
    LinkDraft.Kind kind =
        directed != null && directed.bool() ? LinkDraft.Kind.ARC : LinkDraft.Kind.LINK;
    for (JsonValue edge : root.get(root.find("edges") == null ? "links" : "edges").items()) {
      draft
          .links()
          .add(
              attributes(edge)
                  .edge(key(edge.get("source")), key(edge.get("target")), draft.rates()),
              kind);
    }
    JsonValue demands = header.find("demands");
    if (demands != null) {
      // Demands name nodes by id, and another topology knows them only by name.
      draft.nodes().build(draft);
      demands(demands, draft);
    }
  }

  private static void node(JsonValue node, int index, Draft draft) {
    Attributes attributes = attributes(node);
    Node.Position position = attributes.position();
    JsonValue pos = node.find("pos");
    if (position == null
        && pos != null
        && pos.kind() == JsonValue.Kind.ARRAY
        && pos.items().size() >= 2) {
      position = Attributes.position(scalar(pos.items().get(0)), scalar(pos.items().get(1)), true);
    }
    // D3's files give no ids, and link nodes by their place in the list.
    JsonValue id = node.find("id");
    draft
        .nodes()
        .declare(
            id == null ? Integer.toString(index) : key(id),
            attributes.label(),
            position,
            node.location());
  }

  private static void demands(JsonValue demands, Draft draft) {
    if (demands.kind() == JsonValue.Kind.ARRAY) {
      for (JsonValue demand : demands.items()) {
        add(key(demand.get("source")), key(demand.get("target")), demand.get("volume"), draft);
      }
      return;
    }
    for (JsonValue source : demands.members()) {
      for (JsonValue target : source.members()) {
        add(source.name(), target.name(), target, draft);
      }
    }
  }

  private static void add(String source, String target, JsonValue volume, Draft draft) {
    Location where = volume.location();
    draft
        .demands()
        .add(
            draft.nodes().name(source, where),
            draft.nodes().name(target, where),
            draft.rates().parse(volume.text(), draft.rates().unit(), "volume", where),
            where);
  }

  /** A Python tuple, such as a grid's (0, 1), is written as a list. */
  private static String key(JsonValue id) {
    return id.kind() == JsonValue.Kind.ARRAY
        ? id.items().stream().map(NodeLinkReader::key).collect(Collectors.joining(", ", "(", ")"))
        : id.text();
  }

  private static Attributes attributes(JsonValue owner) {
    Attributes attributes = new Attributes(owner.location());
    for (JsonValue member : owner.members()) {
      attributes.put(member.name(), scalar(member));
    }
    return attributes;
  }

  private static String scalar(JsonValue value) {
    return switch (value.kind()) {
      case TEXT, NUMBER -> value.text();
      case BOOLEAN -> String.valueOf(value.bool());
      case OBJECT, ARRAY, NULL -> "";
    };
  }
}
