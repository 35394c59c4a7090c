package wattpath.viz;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import wattpath.network.Topology;

/**
 * Where the nodes stand, within a box of at most 1000 by 700 map units: by their coordinates where
 * the topology has real ones, otherwise by a seeded {@link StressLayout}. No two nodes coincide.
 */
final class Layout {
  private static final double MAX_WIDTH = 1000;
  private static final double MAX_HEIGHT = 700;
  private static final double MIN_SIDE = 240;
  private static final double GOLDEN_ANGLE = 2.399963229728653;

  private final double[] x;
  private final double[] y;
  private double width;
  private double height;
  private double area;
  private double gap;

  /** Map units per original unit, and where the original origin went. */
  private double scale = 1;

  private double originX;
  private double originY;
  private boolean geographic;

  private Layout(int count) {
    x = new double[count];
    y = new double[count];
  }

  static Layout of(Topology topology) {
    int count = topology.nodes().size();
    Layout layout = new Layout(count);
    Coordinates given = new Coordinates(topology);
    if (given.usable()) {
      given.place(layout.x, layout.y);
      layout.geographic = given.geographic();
    } else {
      StressLayout.place(topology, layout.x, layout.y);
    }
    layout.fit();
    layout.area = layout.occupiedArea();
    // Real positions should move little; a force layout may be evened out.
    double room = Math.sqrt(layout.area / Math.max(1, count));
    layout.gap = given.usable() ? Math.min(34, 0.4 * room) : Math.min(60, 0.62 * room);
    layout.separate();
    layout.fit();
    return layout;
  }

  double x(int node) {
    return x[node];
  }

  double y(int node) {
    return y[node];
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** Returns about how much of the box the nodes occupy, oceans left out. */
  double area() {
    return area;
  }

  /** Returns about the least distance between two nodes. */
  double gap() {
    return gap;
  }

  double distance(int a, int b) {
    return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
  }

  List<Atlas.GridLine> grid() {
    return geographic ? Mercator.grid(scale, originX, originY, width, height) : List.of();
  }

  /** Scales the drawing to fill the box, and centres it where it is nearly a line or a point. */
  private void fit() {
    double left = Arrays.stream(x).min().orElse(0);
    double top = Arrays.stream(y).min().orElse(0);
    double spanX = Arrays.stream(x).max().orElse(0) - left;
    double spanY = Arrays.stream(y).max().orElse(0) - top;
    double factor = spanX + spanY > 0 ? Math.min(MAX_WIDTH / spanX, MAX_HEIGHT / spanY) : 1;
    width = Math.max(MIN_SIDE, spanX * factor);
    height = Math.max(MIN_SIDE, spanY * factor);
    double shiftX = (width - spanX * factor) / 2 - left * factor;
    double shiftY = (height - spanY * factor) / 2 - top * factor;
    Arrays.setAll(x, i -> x[i] * factor + shiftX);
    Arrays.setAll(y, i -> y[i] * factor + shiftY);
    scale *= factor;
    originX = originX * factor + shiftX;
    originY = originY * factor + shiftY;
  }

  private double occupiedArea() {
    double cell = 1.3 * Math.sqrt(width * height / Math.max(1, x.length));
    long cells =
        IntStream.range(0, x.length)
            .mapToObj(i -> List.of((int) (x[i] / cell), (int) (y[i] / cell)))
            .distinct()
            .count();
    return Math.min(width * height, Math.max(1, cells) * cell * cell);
  }

  /** Pushes apart nodes that are closer than the gap, which fans out co-located ones. */
  private void separate() {
    Integer[] order = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    boolean moved = true;
    for (int round = 0; round < 80 && moved; round++) {
      moved = false;
      double[] before = x.clone();
      Arrays.sort(order, Comparator.comparingDouble(i -> before[i]));
      for (int a = 0; a < order.length; a++) {
        for (int b = a + 1; b < order.length && before[order[b]] - before[order[a]] < gap; b++) {
          moved |= push(order[a], order[b]);
        }
      }
    }
  }

  private boolean push(int a, int b) {
    double distance = distance(a, b);
    if (distance >= 0.98 * gap) {
      return false;
    }
    boolean coincide = distance < 1e-6;
    double alongX = coincide ? StrictMath.cos(GOLDEN_ANGLE * b) : (x[b] - x[a]) / distance;
    double alongY = coincide ? StrictMath.sin(GOLDEN_ANGLE * b) : (y[b] - y[a]) / distance;
    double step = 0.35 * (gap - distance);
    x[a] -= alongX * step;
    y[a] -= alongY * step;
    x[b] += alongX * step;
    y[b] += alongY * step;
    return true;
  }
}
