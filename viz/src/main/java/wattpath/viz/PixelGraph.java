package wattpath.viz;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.graphstream.graph.Edge;
import org.graphstream.ui.geom.Point3;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.graphicGraph.GraphicSprite;
import org.graphstream.ui.graphicGraph.stylesheet.StyleConstants.Units;
import org.graphstream.ui.swing.SwingGraphRenderer;

/**
 * A GraphStream graph that is laid out in pixels and drawn straight into a {@link Graphics2D},
 * which needs no display. Its ids are numbers, so users' text never meets GraphStream's style
 * sheets.
 */
final class PixelGraph {
  private static final int CURVE_SEGMENTS = 10;

  private final Dimension size;
  private final GraphicGraph graph;
  private final SwingGraphRenderer renderer = new SwingGraphRenderer();
  private final List<GraphicSprite> sprites = new ArrayList<>();

  PixelGraph(Dimension size, String styleSheet) {
    this.size = size;
    graph =
        new GraphicGraph("map") {
          /** Fixes the camera, which would otherwise follow the outermost elements. */
          @Override
          public void computeBounds() {
            lo.set(0, -size.height, 0);
            hi.set(size.width, 0, 0);
          }

          /** Leaves out the line that GraphStream would log for each sprite. */
          @Override
          public GraphicSprite addSprite(String id) {
            return addSprite_(id);
          }
        };
    graph.setAttribute("ui.antialias");
    graph.setAttribute("ui.stylesheet", "graph { fill-mode: none; padding: 0px; }" + styleSheet);
    renderer.open(graph, null);
  }

  /** Adds the next node. Nodes are numbered from 0. */
  void addNode(Point2D at, String styleClass) {
    org.graphstream.graph.Node node = graph.addNode(Integer.toString(graph.getNodeCount()));
    node.setAttribute("ui.class", styleClass);
    node.setAttribute("xyz", at.getX(), -at.getY(), 0);
  }

  /** Adds a lane as straight edges: GraphStream's polylines grow a spike at their first point. */
  void addEdge(Atlas.Span span, Lane lane, String styleClass) {
    int segments = span.bend() == 0 ? 1 : CURVE_SEGMENTS;
    // Its square caps add half the width at each end.
    double trim = Math.min(0.4, lane.width() / 2 / lane.from().distance(lane.to()));
    double step = (1 - 2 * trim) / segments;
    for (int i = 0; i < segments; i++) {
      String id = Integer.toString(graph.getEdgeCount());
      Edge edge =
          graph.addEdge(id, Integer.toString(span.source()), Integer.toString(span.target()));
      edge.setAttribute("ui.class", styleClass);
      edge.setAttribute(
          "ui.points", point(lane, trim + i * step), point(lane, trim + (i + 1) * step));
      edge.setAttribute("ui.size", lane.width());
      // Dynamic elements are drawn in an order that differs from run to run.
      graph.getStyleGroups().popElementAsDynamic(edge);
    }
  }

  private static Point3 point(Lane lane, double t) {
    return new Point3(lane.at(t).getX(), -lane.at(t).getY(), 0);
  }

  /** Puts a sprite at each point, and hides any others. */
  void placeSprites(List<Point2D> points) {
    while (sprites.size() < points.size()) {
      sprites.add(graph.addSprite(Integer.toString(sprites.size())));
    }
    for (int i = 0; i < sprites.size(); i++) {
      sprites.get(i).hidden = i >= points.size();
      if (i < points.size()) {
        sprites.get(i).setPosition(points.get(i).getX(), -points.get(i).getY(), 0, Units.GU);
      }
    }
  }

  void paint(Graphics2D g) {
    Graphics2D copy = (Graphics2D) g.create();
    renderer.render(copy, 0, 0, size.width, size.height);
    copy.dispose();
  }
}
