package wattpath.viz;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** One frame of a map under one camera: lanes, nodes and labels, and dots that move over them. */
final class MapDrawing {
  private static final Palette COLORS = Palette.STANDARD;

  private final MapScene map;
  private final Atlas atlas;
  private final Frame frame;
  private final Camera camera;
  private final Dimension size;

  /** By arc. */
  private final List<Lane> lanes = new ArrayList<>();

  private final PixelGraph dots;

  MapDrawing(MapScene map, Frame frame, Camera camera, Dimension size) {
    this.map = map;
    this.atlas = map.atlas();
    this.frame = frame;
    this.camera = camera;
    this.size = size;
    for (int arc = 0; arc < 2 * frame.links().size(); arc++) {
      double width = map.laneWidth(frame.links().get(arc / 2).load(arc % 2 == 1), camera.zoom());
      lanes.add(Lane.of(atlas, camera, arc, width, width / 2 + map.style().median()));
    }
    double radius = map.style().dotRadius() * Math.min(1.8, Math.sqrt(camera.zoom()));
    dots = new PixelGraph(size, disc("sprite", radius, COLORS.ink(), 0.4 * radius, "white"));
  }

  /** Paints everything but the dots, with the grid between two heights. */
  void paintStill(Pen pen, ColorScale colors, double top, double bottom) {
    paintGrid(pen, top, bottom);
    PixelGraph graph = new PixelGraph(size, styleSheet());
    for (int node = 0; node < atlas.sites().size(); node++) {
      boolean named =
          atlas.crowded() && atlas.sites().get(node).label().minScale() <= camera.zoom();
      graph.addNode(place(node), named ? "named" : "plain");
    }
    List<Point2D> crosses = new ArrayList<>();
    frame.failedNodes().forEach(node -> crosses.add(place(node)));
    for (int i = 0; i < frame.links().size(); i++) {
      LinkState link = frame.links().get(i);
      addLane(pen, graph, colors, 2 * i);
      addLane(pen, graph, colors, 2 * i + 1);
      if (link.load() + link.reverseLoad() == 0) {
        Lane middle = Lane.of(atlas, camera, 2 * i, 1.4 * map.laneWidth(0, camera.zoom()), 0);
        graph.addEdge(atlas.spans().get(i), middle, link.status().name());
        if (link.status() == LinkState.Status.FAILED) {
          crosses.add(middle.at(0.5));
        }
      }
    }
    graph.paint(pen.g());
    crosses.forEach(pen::cross);
    for (int node = 0; node < atlas.sites().size(); node++) {
      Atlas.Label label = atlas.sites().get(node).label();
      if (label.minScale() <= camera.zoom()) {
        double baseline = place(node).getY() + label.dy() + 0.35 * map.style().fontSize();
        pen.label(label.text(), place(node).getX() + label.dx(), baseline);
      }
    }
  }

  void paintDots(Graphics2D g, double seconds) {
    List<Point2D> points = new ArrayList<>();
    for (Particles.Train train : frame.trains()) {
      for (double phase : train.phases()) {
        double along = (phase + seconds / Particles.PERIOD) % 1 * Particles.SPACING;
        for (int arc : train.arcs()) {
          double length = atlas.spans().get(arc / 2).length();
          for (; along < length; along += Particles.SPACING) {
            if (Math.min(along, length - along) * camera.zoom() > atlas.nodeRadius()) {
              points.add(lanes.get(arc).at(along / length));
            }
          }
          along -= length;
        }
      }
    }
    // GraphStream paints a complaint where it has nothing to draw.
    if (!points.isEmpty()) {
      dots.placeSprites(points);
      dots.paint(g);
    }
  }

  private void addLane(Pen pen, PixelGraph graph, ColorScale colors, int arc) {
    LinkState link = frame.links().get(arc / 2);
    if (link.load(arc % 2 == 1) > 0) {
      Double value = link.value(colors.metric(), arc % 2 == 1);
      String styleClass = value == null ? "unknown" : "shade" + colors.shade(value);
      graph.addEdge(atlas.spans().get(arc / 2), lanes.get(arc), styleClass);
      String color = value == null ? COLORS.muted() : COLORS.ramp().get(colors.shade(value));
      pen.fill(lanes.get(arc).barb(), color);
    }
  }

  private void paintGrid(Pen pen, double top, double bottom) {
    Font font = Pen.font(9, false);
    for (Atlas.GridLine line : atlas.grid()) {
      Point2D at = camera.project(line.at(), line.at());
      if (line.meridian() && at.getX() > Pen.EDGE + 30 && at.getX() < size.width - Pen.EDGE - 30) {
        pen.line(at.getX(), top, at.getX(), bottom, COLORS.grid());
        pen.text(line.label(), at.getX() + 3, bottom - 3, Pen.LEFT, font, COLORS.muted());
      } else if (!line.meridian() && at.getY() > top + 14 && at.getY() < bottom - 14) {
        pen.line(Pen.EDGE, at.getY(), size.width - Pen.EDGE, at.getY(), COLORS.grid());
        pen.text(line.label(), Pen.EDGE, at.getY() - 3, Pen.LEFT, font, COLORS.muted());
      }
    }
  }

  private Point2D place(int node) {
    return camera.project(atlas.sites().get(node).x(), atlas.sites().get(node).y());
  }

  /** Darker lanes lie on top, and nodes above them all. A tie would be broken at random. */
  private String styleSheet() {
    StringBuilder sheet =
        new StringBuilder(
            disc("node", atlas.nodeRadius(), "white", atlas.nodeRadius() / 4, COLORS.ink()));
    sheet.append(rule("node.named { fill-color: %s; z-index: 101; }", COLORS.ink()));
    sheet.append("edge { size-mode: dyn-size; z-index: 1; }");
    sheet.append(rule("edge.AWAKE { fill-color: %s; }", COLORS.idle()));
    sheet.append(rule("edge.unknown { fill-color: %s; z-index: 4; }", COLORS.muted()));
    String broken =
        "edge.%s { fill-mode: none; stroke-mode: %s; stroke-color: %s; stroke-width: 0.1px; }";
    sheet.append(rule(broken, "ASLEEP", "dots", COLORS.asleep()));
    sheet.append(rule(broken, "FAILED", "dashes", COLORS.failed()));
    sheet.append("edge.ASLEEP { z-index: 2; } edge.FAILED { z-index: 3; }");
    for (int shade = 0; shade < COLORS.ramp().size(); shade++) {
      String color = COLORS.ramp().get(shade);
      sheet.append(rule("edge.shade%d { fill-color: %s; z-index: %d; }", shade, color, shade + 5));
    }
    return sheet.toString();
  }

  private static String disc(
      String selector, double radius, String fill, double outline, String stroke) {
    return rule(
        "%s { size: %.2fpx; fill-color: %s; z-index: 100;"
            + " stroke-mode: plain; stroke-color: %s; stroke-width: %.2fpx; }",
        selector, 2 * radius, fill, stroke, outline);
  }

  private static String rule(String format, Object... values) {
    return new Formatter(Locale.ROOT).format(format, values).toString();
  }
}
