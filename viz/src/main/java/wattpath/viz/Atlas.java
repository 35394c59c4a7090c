package wattpath.viz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import wattpath.network.Link;
import wattpath.network.Topology;

/**
 * The part of a map that traffic does not change. One map unit is one pixel at the map's natural
 * size; y grows downwards.
 *
 * @param nodeRadius in pixels
 * @param laneWidth the width in pixels of a link direction that carries the scale's top load
 * @param crowded whether only some nodes are labelled, which are then filled to tell them apart
 * @param grid meridians and parallels; empty unless the map is geographic
 */
record Atlas(
    double width,
    double height,
    double nodeRadius,
    double laneWidth,
    boolean crowded,
    List<Site> sites,
    List<Span> spans,
    List<GridLine> grid) {
  /** A node. */
  record Site(String name, double x, double y, Label label) {}

  /**
   * A node's name on the map.
   *
   * @param dx from the node to the middle of the text, in pixels
   * @param minScale the zoom, in pixels per map unit, from which on it covers no node or label
   */
  record Label(String text, double dx, double dy, double minScale) {}

  /**
   * A link. The link at index {@code i} has the arcs {@code 2i}, from source to target, and {@code
   * 2i + 1}.
   *
   * @param bend how far the control point of its curve lies to the right of the straight line
   */
  record Span(String id, int source, int target, boolean twoWay, double bend, double length) {}

  /** A meridian at some x, or a parallel at some y. */
  record GridLine(boolean meridian, double at, String label) {}

  static Atlas of(Topology topology) {
    Layout layout = Layout.of(topology);
    int count = topology.nodes().size();
    double room = Math.sqrt(layout.area() / Math.max(1, topology.links().size()));
    double laneWidth = Math.min(10, 0.8 * Math.sqrt(room));
    double nodeRadius =
        Math.min(
            0.85 * laneWidth,
            Math.max(1, 0.8 + layout.gap() / (count > LabelPlacer.CROWD ? 10 : 7)));
    List<Span> spans = spans(topology, layout, laneWidth, nodeRadius);
    List<Label> labels = new LabelPlacer(topology, layout, spans, nodeRadius).place();
    List<Site> sites =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Site(
                        topology.nodes().get(i).name(), layout.x(i), layout.y(i), labels.get(i)))
            .toList();
    return new Atlas(
        layout.width(),
        layout.height(),
        nodeRadius,
        laneWidth,
        count > LabelPlacer.CROWD,
        sites,
        spans,
        layout.grid());
  }

  /** Bows parallel links apart, symmetrically about the line between their ends. */
  private static List<Span> spans(
      Topology topology, Layout layout, double laneWidth, double nodeRadius) {
    Map<Set<String>, Integer> total = new HashMap<>();
    topology.links().forEach(link -> total.merge(ends(link), 1, Integer::sum));
    Map<Set<String>, Integer> seen = new HashMap<>();
    List<Span> spans = new ArrayList<>();
    for (Link link : topology.links()) {
      int source = topology.nodeIndex(link.source());
      int target = topology.nodeIndex(link.target());
      double length = layout.distance(source, target);
      int siblings = total.getOrDefault(ends(link), 1);
      double rank = seen.merge(ends(link), 1, Integer::sum) - (siblings + 1) / 2.0;
      double pitch = Math.min(4 * laneWidth + 6, Math.min(160, 2 * length) / siblings);
      double bend = (source < target ? rank : -rank) * pitch;
      if (siblings == 1 && topology.nodes().size() <= LabelPlacer.CROWD) {
        bend = detour(topology, layout, source, target, nodeRadius + 0.6 * laneWidth);
      }

      spans.add(new Span(link.id(), source, target, link.backward() != null, bend, length));
    }
    return spans;
  }

  /** Returns the least bend that keeps a link off other nodes, which it would seem to join. */
  private static double detour(
      Topology topology, Layout layout, int source, int target, double clearance) {
    double length = layout.distance(source, target);
    double alongX = (layout.x(target) - layout.x(source)) / length;
    double alongY = (layout.y(target) - layout.y(source)) / length;
    for (int attempt = 0; attempt <= 8; attempt++) {
      double bend = (attempt % 2 == 0 ? attempt : -attempt - 1) * clearance / 2;
      boolean clear = Math.abs(bend) < 0.4 * length;
      for (int node = 0; node < topology.nodes().size() && clear; node++) {
        double x = layout.x(node) - layout.x(source);
        double y = layout.y(node) - layout.y(source);
        double t = (x * alongX + y * alongY) / length;
        double aside = y * alongX - x * alongY - 2 * t * (1 - t) * bend;
        clear = t <= 0 || t >= 1 || node == target || Math.abs(aside) >= clearance;
      }
      if (clear) {
        return bend;
      }
    }
    return 0;
  }

  private static Set<String> ends(Link link) {
    return Set.of(link.source(), link.target());
  }
}
