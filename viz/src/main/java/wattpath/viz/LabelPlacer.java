package wattpath.viz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wattpath.network.Topology;

/**
 * Gives each label a side of its node, and the zoom from which on it covers no node and no other
 * label. Labels keep their size as the map grows, so two that are apart stay apart. Nodes with many
 * links choose first. O(nodes^2), with a cheap test that skips nearly every pair.
 */
final class LabelPlacer {
  static final double FONT_SIZE = 11;

  /** How far beyond the map's box a label may reach, in pixels. */
  static final double MARGIN = 44;

  private static final int MAX_CHARACTERS = 24;
  private static final double HALF_HEIGHT = 6.5;
  private static final int SIDES = 8;

  /** No picture is expected at a smaller zoom, so any side that is free here is good enough. */
  private static final double SMALL_SCALE = 0.72;

  /** A large network shows this many labels at its natural size; zooming in shows the others. */
  private static final int CROWD_LABELS = 16;

  private static final int CROWD = 80;

  private final Topology topology;
  private final Layout layout;
  private final double radius;
  private final List<List<Integer>> neighbors = new ArrayList<>();
  private final Atlas.@Nullable Label[] labels;
  private final double[] halfWidth;
  private final double reach;

  LabelPlacer(Topology topology, Layout layout, List<Atlas.Span> spans, double radius) {
    this.topology = topology;
    this.layout = layout;
    this.radius = radius;
    topology.nodes().forEach(node -> neighbors.add(new ArrayList<>()));
    for (Atlas.Span span : spans) {
      neighbors.get(span.source()).add(span.target());
      neighbors.get(span.target()).add(span.source());
    }
    labels = new Atlas.Label[neighbors.size()];
    halfWidth = topology.nodes().stream().mapToDouble(n -> width(shorten(n.name())) / 2).toArray();
    reach = 4 * Arrays.stream(halfWidth).max().orElse(0) + 2 * radius + 4 * HALF_HEIGHT;
  }

  List<Atlas.Label> place() {
    List<Integer> order =
        IntStream.range(0, labels.length)
            .boxed()
            .sorted(Comparator.comparingInt(node -> -neighbors.get(node).size()))
            .toList();
    for (int rank = 0; rank < order.size(); rank++) {
      labels[order.get(rank)] = best(order.get(rank));
    }
    List<Atlas.Label> placed = new ArrayList<>();
    Arrays.stream(labels).forEach(label -> placed.add(Objects.requireNonNull(label)));
    if (placed.size() > CROWD) {
      thin(order, placed);
    }
    return placed;
  }

  /** Holds the number of labels in sight about constant as the zoom grows. */
  private static void thin(List<Integer> order, List<Atlas.Label> placed) {
    List<Integer> byFit = new ArrayList<>(order);
    byFit.sort(Comparator.comparingDouble(i -> Math.max(SMALL_SCALE, placed.get(i).minScale())));
    for (int rank = 0; rank < byFit.size(); rank++) {
      Atlas.Label label = placed.get(byFit.get(rank));
      double minScale = Math.max(label.minScale(), Math.sqrt((double) rank / CROWD_LABELS));
      placed.set(byFit.get(rank), new Atlas.Label(label.text(), label.dx(), label.dy(), minScale));
    }
  }

  private Atlas.Label best(int node) {
    int[] near =
        IntStream.range(0, labels.length)
            .filter(other -> other != node && layout.distance(node, other) < reach / 0.25)
            .toArray();
    String text = shorten(topology.nodes().get(node).name());
    List<Atlas.Label> choices = new ArrayList<>();
    for (int side = 0; side < SIDES; side++) {
      double cos = StrictMath.cos(2 * Math.PI * side / SIDES);
      double sin = StrictMath.sin(2 * Math.PI * side / SIDES);
      double dx = (radius + 3.5) * cos + Math.round(cos) * halfWidth[node];
      double dy = (radius + 3.5) * sin + Math.round(sin) * HALF_HEIGHT;
      choices.add(new Atlas.Label(text, dx, dy, minScale(node, dx, dy, near)));
    }
    return Collections.min(choices, Comparator.comparingDouble(label -> cost(node, label)));
  }

  /** Prefers a side that shows early, then one inside the picture and clear of the node's links. */
  private double cost(int node, Atlas.Label label) {
    double middle = layout.x(node) + label.dx();
    double overhang = Math.max(-middle, middle - layout.width()) + halfWidth[node];
    double cost = 40 * Math.max(SMALL_SCALE, label.minScale()) + (overhang > MARGIN ? 30 : 0);
    for (int other : neighbors.get(node)) {
      double length = layout.distance(node, other);
      for (int along = 8; along < Math.min(length, 90); along += 4) {
        double x = (layout.x(other) - layout.x(node)) * along / length - label.dx();
        double y = (layout.y(other) - layout.y(node)) * along / length - label.dy();
        cost += Math.abs(x) < halfWidth[node] + 3 && Math.abs(y) < HALF_HEIGHT + 4 ? 0.2 : 0;
      }
    }
    return cost + (label.dx() * label.dy() * label.dy() > 1 || label.dx() < -1 ? 0.05 : 0);
  }

  private double minScale(int node, double dx, double dy, int[] near) {
    double scale = 0.25;
    for (int other : near) {
      double x = layout.x(other) - layout.x(node);
      double y = layout.y(other) - layout.y(node);
      double clearX = halfWidth[node] + radius + 1;
      scale = Math.max(scale, lastOverlap(x, y, dx, dy, clearX, HALF_HEIGHT + radius + 1));
      Atlas.Label label = labels[other];
      if (label != null) {
        double apartX = halfWidth[node] + halfWidth[other] + 3;
        double until = lastOverlap(x, y, dx - label.dx(), dy - label.dy(), apartX, 2 * HALF_HEIGHT);
        scale = Math.max(scale, until > label.minScale() ? until : 0);
      }
    }
    return scale;
  }

  /** Returns the largest k at which k * (x, y) lies in the box around (dx, dy), or 0 if none. */
  private static double lastOverlap(
      double x, double y, double dx, double dy, double halfX, double halfY) {
    double x1 = (dx - halfX) / x;
    double x2 = (dx + halfX) / x;
    double y1 = (dy - halfY) / y;
    double y2 = (dy + halfY) / y;
    double enter = Math.max(Math.min(x1, x2), Math.min(y1, y2));
    double leave = Math.min(Math.max(x1, x2), Math.max(y1, y2));
    return enter < leave && Double.isFinite(leave) ? leave : 0;
  }

  private static String shorten(String name) {
    return name.codePointCount(0, name.length()) <= MAX_CHARACTERS
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_CHARACTERS - 1)) + "…";
  }

  /** Estimates the width of text in a sans-serif font, since a page is written without fonts. */
  private static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(LabelPlacer::ems).sum();
  }

  private static double ems(int character) {
    if ("iljtfrI.,:;'()- ".indexOf(character) >= 0) {
      return 0.32;
    }
    if ("mwMW@%…".indexOf(character) >= 0 || character >= 0x2e80) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.73 : 0.58;
  }
}
