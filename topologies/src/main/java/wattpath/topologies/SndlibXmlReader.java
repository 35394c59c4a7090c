package wattpath.topologies;

import wattpath.engine.input.Numbers;
import wattpath.engine.input.Source;
import wattpath.network.Node;

/** Reads an SNDlib network or traffic matrix in XML. */
final class SndlibXmlReader {
  private SndlibXmlReader() {}

  static void read(Source source, Draft draft) {
    try (Xml xml = new Xml(source, "network")) {
      boolean geographic = true;
      while (xml.next()) {
        switch (xml.name()) {
          case "unit" -> Sndlib.unit(xml.element().text(), xml.location(), draft);
          case "nodes" ->
              geographic = !"pixel".equals(xml.tag().attributes().get("coordinatesType"));
          case "node" -> node(xml.element(), geographic, draft);
          case "link" -> link(xml.element(), draft);
          case "demand" -> demand(xml.element(), draft);
          default -> {}
        }
      }
    }
    Sndlib.finish(draft);
  }

  private static void node(Xml.Element node, boolean geographic, Draft draft) {
    Xml.Element at = node.find("coordinates");
    Node.Position position =
        at == null
            ? null
            : Attributes.position(at.child("x").text(), at.child("y").text(), geographic);
    draft.nodes().declare(node.attribute("id"), null, position, node.where());
  }

  private static void link(Xml.Element link, Draft draft) {
    Xml.Element installed = link.find("preInstalledModule");
    Xml.Element modules = link.find("additionalModules");
    draft.ignore(Sndlib.MODULE, modules == null ? 0 : modules.children().size());
    Sndlib.link(
        link.attributes().get("id"),
        link.child("source").text(),
        link.child("target").text(),
        installed == null ? null : installed.number("capacity"),
        link.where(),
        draft);
  }

  private static void demand(Xml.Element demand, Draft draft) {
    Xml.Element value = demand.child("demandValue");
    Xml.Element paths = demand.find("admissiblePaths");
    draft.ignore(Sndlib.PATH, paths == null ? 0 : paths.children().size());
    draft.ignore(Sndlib.HOP_LIMIT, demand.find("maxPathLength") == null ? 0 : 1);
    Xml.Element from = demand.child("source");
    Xml.Element to = demand.child("target");
    DemandDraft demands = draft.demands();
    demands.add(
        demands.node(from.text(), from.where()),
        demands.node(to.text(), to.where()),
        Numbers.parse(value.text(), "volume", value.where()),
        value.where());
  }
}
