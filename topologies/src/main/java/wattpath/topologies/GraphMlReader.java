package wattpath.topologies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Limit;
import wattpath.engine.input.Numbers;
import wattpath.engine.input.Source;

/** Reads GraphML. Attributes are known by the names that their keys declare. */
final class GraphMlReader {
  private record Key(String name, String domain, @Nullable String fallback) {}

  private final Map<String, Key> keys = new HashMap<>();
  private final List<Key> defaults = new ArrayList<>();
  private final Draft draft;
  private boolean directed;

  private GraphMlReader(Draft draft) {
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    GraphMlReader reader = new GraphMlReader(draft);
    try (Xml xml = new Xml(source, "graphml")) {
      // NetworkX writes the graph's own data last, and the unit is needed first.
      List<Xml.Element> edges = new ArrayList<>();
      int graphs = 0;
      while (xml.next()) {
        if (xml.name().equals("graph") && graphs++ > 0) {
          xml.element();
          draft.ignore("further graph", 1);
        } else if (xml.name().equals("edge")) {
          edges.add(xml.element());
          Limit.LINKS.check(edges.size(), xml.location());
        } else {
          reader.other(xml, edges);
        }
      }
      edges.forEach(reader::edge);
    }
  }

  private void other(Xml xml, List<Xml.Element> edges) {
    switch (xml.name()) {
      case "key" -> key(xml.element());
      case "graph" -> directed = "directed".equals(xml.tag().attributes().get("edgedefault"));
      case "node" -> node(xml.element(), edges);
      case "hyperedge" -> draft.ignore("hyperedge", 1);
      case "data" -> {
        Attributes graph = new Attributes(xml.location());
        put(xml.element(), graph);
        graph.declareUnit(draft.rates());
      }
      default -> {}
    }
  }

  private void key(Xml.Element element) {
    String id = element.attribute("id");
    Xml.Element fallback = element.find("default");
    Key key =
        new Key(
            element.attributes().getOrDefault("attr.name", id),
            element.attributes().getOrDefault("for", "all"),
            fallback == null ? null : fallback.text());
    keys.put(id, key);
    if (fallback != null) {
      defaults.add(key);
    }
  }

  /** A node may hold a graph, whose nodes and edges join the outer one. */
  private void node(Xml.Element node, List<Xml.Element> edges) {
    Attributes attributes = attributes(node);
    draft
        .nodes()
        .declare(node.attribute("id"), attributes.label(), attributes.position(), node.where());
    Xml.Element inner = node.find("graph");
    for (Xml.Element child : inner == null ? List.<Xml.Element>of() : inner.children()) {
      if (child.name().equals("node")) {
        node(child, edges);
      } else if (child.name().equals("edge")) {
        edges.add(child);
      }
    }
  }

  private void edge(Xml.Element edge) {
    Attributes attributes = attributes(edge);
    // NetworkX puts the number of a parallel edge there, which is no name.
    String id = edge.attributes().getOrDefault("id", "");
    if (attributes.text(Fields.ID) == null && Double.isNaN(Numbers.parseOrNaN(id))) {
      attributes.put("id", id);
    }
    boolean arc =
        edge.attributes().getOrDefault("directed", String.valueOf(directed)).equals("true");
    draft
        .links()
        .add(
            attributes.edge(edge.attribute("source"), edge.attribute("target"), draft.rates()),
            arc ? LinkDraft.Kind.ARC : LinkDraft.Kind.LINK);
  }

  private Attributes attributes(Xml.Element owner) {
    Attributes attributes = new Attributes(owner.where());
    for (Key key : defaults) {
      if (key.domain().equals(owner.name()) || key.domain().equals("all")) {
        attributes.put(key.name(), Objects.requireNonNull(key.fallback()));
      }
    }
    for (Xml.Element child : owner.children()) {
      if (child.name().equals("data")) {
        put(child, attributes);
      }
    }
    return attributes;
  }

  private void put(Xml.Element data, Attributes into) {
    Key key = keys.get(data.attribute("key"));
    into.put(key == null ? data.attribute("key") : key.name(), data.text());
    // yEd keeps a node's label and place in a shape of its own.
    for (Xml.Element shape : data.children()) {
      Xml.Element label = shape.find("NodeLabel");
      Xml.Element geometry = shape.find("Geometry");
      if (label != null && geometry != null) {
        into.put("name", label.text());
        into.put("x", geometry.attributes().getOrDefault("x", ""));
        into.put("y", geometry.attributes().getOrDefault("y", ""));
      }
    }
  }
}
