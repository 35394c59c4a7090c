package wattpath.viz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wattpath.network.Topology;

/**
 * Gives each label a side of its node, and the zoom from which on it covers no other label and no
 * node. Labels keep their size as the map grows, so two that are apart stay apart. Nodes with many
 * links choose first. In a crowd only a few labels show at a time, well spread, and they may cover
 * small nodes: otherwise no hub would be named. O(nodes * (nodes + links)).
 */
final class LabelPlacer {
  static final double FONT_SIZE = 11;

  /** How far beyond the map's box a label may reach, in pixels. */
  static final double MARGIN = 44;

  /** More nodes than this are a crowd. */
  static final int CROWD = 80;

  private static final int MAX_CHARACTERS = 24;
  private static final double HALF_HEIGHT = 6.5;
  private static final int SIDES = 8;

  /** The least distance in pixels between labelled nodes in a crowd, beside the label's width. */
  private static final double ELBOW_ROOM = 70;

  /** Few pictures have a smaller zoom, so any side that is free here is good enough. */
  private static final double SMALL_SCALE = 0.8;

  /** No label shows below this zoom. */
  private static final double MIN_SCALE = 0.25;

  private final Layout layout;
  private final List<Atlas.Span> spans;
  private final double radius;
  private final List<String> texts;
  private final double[] halfWidth;
  private final boolean crowd;

  /** By node, in the order of placing. */
  private final Map<Integer, Atlas.Label> placed = new LinkedHashMap<>();

  /** A rectangle, by its middle and its half sides. */
  private record Box(double x, double y, double halfX, double halfY) {
    /** Returns the largest k up to a limit at which k * (dx, dy) lies inside, or 0 if none. */
    double lastInside(double dx, double dy, double limit) {
      double x1 = (x - halfX) / dx;
      double x2 = (x + halfX) / dx;
      double y1 = (y - halfY) / dy;
      double y2 = (y + halfY) / dy;
      double enter = Math.max(0, Math.max(Math.min(x1, x2), Math.min(y1, y2)));
      double leave = Math.min(limit, Math.min(Math.max(x1, x2), Math.max(y1, y2)));
      return enter < leave ? leave : 0;
    }
  }

  LabelPlacer(Topology topology, Layout layout, List<Atlas.Span> spans, double radius) {
    this.layout = layout;
    this.spans = spans;
    this.radius = radius;
    texts = topology.nodes().stream().map(node -> shorten(node.name(), MAX_CHARACTERS)).toList();
    halfWidth = texts.stream().mapToDouble(text -> width(text) / 2).toArray();
    crowd = texts.size() > CROWD;
  }

  List<Atlas.Label> place() {
    int[] degree = new int[texts.size()];
    for (Atlas.Span span : spans) {
      degree[span.source()]++;
      degree[span.target()]++;
    }
    IntStream.range(0, degree.length)
        .boxed()
        .sorted(Comparator.comparingInt(node -> -degree[node]))
        .forEachOrdered(node -> placed.put(node, best(node)));
    return List.copyOf(new TreeMap<>(placed).values());
  }

  private Atlas.Label best(int node) {
    double floor = crowd ? spreadScale(node) : MIN_SCALE;
    double reach = (2 * halfWidth[node] + MAX_CHARACTERS * FONT_SIZE + 4 * radius) / floor;
    int[] near =
        IntStream.range(0, texts.size())
            .filter(other -> other != node && layout.distance(node, other) < reach)
            .toArray();
    List<Atlas.Label> choices = new ArrayList<>();
    double[] costs = new double[SIDES];
    int best = 0;
    for (int side = 0; side < SIDES; side++) {
      double cos = StrictMath.cos(2 * Math.PI * side / SIDES);
      double sin = StrictMath.sin(2 * Math.PI * side / SIDES);
      // A line of text is taller than its letters, so a corner may sit closer than a side.
      double gap = radius + (side % 2 == 0 ? 3.5 : 1.5);
      double dx = gap * cos + Math.round(cos) * halfWidth[node];
      double dy = gap * sin + Math.round(sin) * HALF_HEIGHT;
      double overNodes = clearOfNodes(node, dx, dy, 1, near);
      // A label that nearly touches another node could be taken for its name.
      boolean ambiguous = clearOfNodes(node, dx, dy, 4, near) > Math.max(1, floor);
      double scale = Math.max(clearOfLabels(node, dx, dy, near), crowd ? 0 : overNodes);
      Atlas.Label label = new Atlas.Label(texts.get(node), dx, dy, Math.max(floor, scale));
      choices.add(label);
      costs[side] =
          cost(node, label) + (ambiguous ? 2 : 0) + (side % 2 == 1 ? 0.3 : side % 4 * 0.05);
      best = costs[side] < costs[best] ? side : best;
    }
    return choices.get(best);
  }

  /** Returns the zoom from which on every earlier label that shows keeps its distance. */
  private double spreadScale(int node) {
    double scale = MIN_SCALE;
    for (Map.Entry<Integer, Atlas.Label> other : placed.entrySet()) {
      double until = (ELBOW_ROOM + halfWidth[node]) / layout.distance(node, other.getKey());
      scale = Math.max(scale, until > other.getValue().minScale() ? until : 0);
    }
    return scale;
  }

  /** Prefers a side that shows early, then one inside the picture and crossed by few links. */
  private double cost(int node, Atlas.Label label) {
    double x = layout.x(node) + label.dx();
    double y = layout.y(node) + label.dy();
    double overhang = Math.max(-x, x - layout.width()) + halfWidth[node];
    double cost = 40 * Math.max(SMALL_SCALE, label.minScale()) + (overhang > MARGIN ? 30 : 0);
    for (Atlas.Span span : label.minScale() < 2 ? spans : List.<Atlas.Span>of()) {
      double fromX = layout.x(span.source());
      double fromY = layout.y(span.source());
      Box box = new Box(x - fromX, y - fromY, halfWidth[node] + 1, HALF_HEIGHT + 1);
      if (box.lastInside(layout.x(span.target()) - fromX, layout.y(span.target()) - fromY, 1) > 0) {
        cost += crowd ? 0.2 : 1;
      }
    }
    return cost;
  }

  private double clearOfNodes(int node, double dx, double dy, double gap, int[] near) {
    Box box = new Box(dx, dy, halfWidth[node] + radius + gap + 1, HALF_HEIGHT + radius + gap);
    return Arrays.stream(near).mapToDouble(other -> lastOverlap(box, node, other)).max().orElse(0);
  }

  private double clearOfLabels(int node, double dx, double dy, int[] near) {
    double scale = 0;
    for (int other : near) {
      Atlas.Label label = placed.get(other);
      if (label != null) {
        double halfX = halfWidth[node] + halfWidth[other] + 3;
        Box box = new Box(dx - label.dx(), dy - label.dy(), halfX, 2 * HALF_HEIGHT);
        double until = lastOverlap(box, node, other);
        scale = Math.max(scale, until > label.minScale() ? until : 0);
      }
    }
    return scale;
  }

  /** Returns the largest zoom at which another node lies in a box that is fixed to a node. */
  private double lastOverlap(Box box, int node, int other) {
    return box.lastInside(layout.x(other) - layout.x(node), layout.y(other) - layout.y(node), 1e6);
  }

  static String shorten(String name, int characters) {
    return name.codePointCount(0, name.length()) <= characters
        ? name
        : name.substring(0, name.offsetByCodePoints(0, characters - 1)) + "…";
  }

  /** Estimates the width of text in a sans-serif font, since a page is written without fonts. */
  private static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(LabelPlacer::ems).sum();
  }

  private static double ems(int character) {
    if ("iljtfrI.,:;'()- ".indexOf(character) >= 0) {
      return 0.29;
    }
    if ("mwMW@%…".indexOf(character) >= 0 || character >= 0x2e80) {
      return character >= 0x2e80 ? 1 : 0.88;
    }
    return Character.isUpperCase(character) ? 0.71 : 0.56;
  }
}
