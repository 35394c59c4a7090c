package wattpath.topologies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import wattpath.engine.input.Limit;
import wattpath.engine.input.Numbers;
import wattpath.engine.input.Source;
import wattpath.network.Link;
import wattpath.network.Node;

/** Reads TOTEM's domains and intradomain traffic matrices. */
final class TotemReader {
  private TotemReader() {}

  static void readDomain(Source source, Draft draft) {
    List<Xml.Element> links = new ArrayList<>();
    Map<String, Xml.Element> routing = new HashMap<>();
    try (Xml xml = new Xml(source, "domain")) {
      while (xml.next()) {
        if (xml.name().equals("unit")) {
          unit(xml.tag(), draft);
        } else if (xml.name().equals("node") && xml.isIn("topology")) {
          node(xml.element(), draft);
        } else if (xml.name().equals("link") && xml.isIn("topology")) {
          links.add(xml.element());
          Limit.LINKS.check(links.size(), xml.location());
        } else if (xml.name().equals("link") && xml.isIn("igp")) {
          Xml.Element link = xml.element();
          routing.put(link.attribute("id"), Objects.requireNonNullElse(link.find("static"), link));
        } else if (xml.name().equals("lsp")) {
          draft.ignore("MPLS path", 1);
        }
      }
    }
    for (Xml.Element link : links) {
      String id = link.attributes().get("id");
      draft
          .links()
          .add(
              LinkDraft.Edge.plain(
                  id,
                  link.child("from").attribute("node"),
                  link.child("to").attribute("node"),
                  direction(link, routing.getOrDefault(id, link)),
                  link.where()),
              LinkDraft.Kind.ARC);
    }
  }

  static void readMatrix(Source source, Draft draft) {
    try (Xml xml = new Xml(source, "TrafficMatrixFile", "IntraTM")) {
      String from = "";
      while (xml.next()) {
        if (xml.name().equals("unit")) {
          unit(xml.tag(), draft);
        } else if (xml.name().equals("src") && xml.isIn("IntraTM")) {
          from = draft.demands().node(xml.tag().attribute("id"), xml.location());
        } else if (xml.name().equals("dst") && xml.isIn("IntraTM")) {
          if (!xml.isIn("src")) {
            throw xml.location().error("<dst> stands outside <src>", "");
          }
          Xml.Element to = xml.element();
          draft
              .demands()
              .add(
                  from,
                  to.attribute("id"),
                  Numbers.parse(to.text(), "volume", to.where()),
                  to.where());
        } else if (xml.name().equals("InterTM")) {
          draft.ignore("interdomain table", 1);
        }
      }
    }
  }

  private static void unit(Xml.Element unit, Draft draft) {
    if (unit.attribute("type").equals("bandwidth")) {
      draft.rates().declare(Unit.named(unit.attribute("value"), unit.where()));
    }
  }

  private static void node(Xml.Element node, Draft draft) {
    Xml.Element at = node.find("location");
    Node.Position position =
        at == null
            ? null
            : Attributes.position(
                at.attributes().get("longitude"), at.attributes().get("latitude"), true);
    draft.nodes().declare(node.attribute("id"), null, position, node.where());
  }

  private static Link.Direction direction(Xml.Element link, Xml.Element igp) {
    Xml.Element stated = link.find("capacity");
    Double capacity =
        stated == null
            ? link.number(link.find("bw") == null ? "mbw" : "bw")
            : Double.valueOf(
                Numbers.parse(
                    stated.attributes().getOrDefault("value", stated.text()),
                    "capacity",
                    stated.where()));
    Double usable = capacity == null ? igp.number("mbw") : capacity;
    return link.where()
        .check(
            () ->
                new Link.Direction(
                    Values.stated(usable), igp.number("metric"), link.number("delay")));
  }
}
