package wattpath.viz;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns traffic into moving dots. A train is a row of dots, {@link #SPACING} apart, that travels
 * one path. Each train stands for the same volume, so the density of dots on a link follows its
 * load, and the picture repeats every {@link #PERIOD} seconds. Paths are picked by systematic
 * sampling, in proportion to their volume.
 */
final class Particles {
  /** In map units. */
  static final double SPACING = 110;

  static final double PERIOD = 2;

  /** More than this on the busiest lane would hide its colour. */
  private static final int BUSIEST_TRAINS = 10;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /**
   * Some trains on one path.
   *
   * @param phases for each, where its first dot starts, as a share of the spacing
   */
  record Train(List<Integer> arcs, List<Double> phases) {}

  private final double quantum;
  private final List<Train> trains = new ArrayList<>();
  private double carried = 0.5;

  /** Starts an empty set, in which the given traffic would make a pleasant number of dots. */
  Particles(Atlas atlas, List<LinkState> reference) {
    double length = 0;
    double work = 0;
    double peak = 0;
    for (int i = 0; i < reference.size(); i++) {
      double span = atlas.spans().get(i).length();
      length += span;
      peak = Math.max(peak, Math.max(reference.get(i).load(), reference.get(i).reverseLoad()));
      work += span * (reference.get(i).load() + reference.get(i).reverseLoad());
    }
    double dots = Math.max(40, Math.min(700, length / 26));
    quantum =
        work > 0
            ? Math.max(work / (dots * SPACING), peak / BUSIEST_TRAINS)
            : Double.POSITIVE_INFINITY;
  }

  void add(List<Integer> arcs, double volume) {
    carried += volume / quantum;
    int count = (int) carried;
    carried -= count;
    if (count > 0) {
      // A phase depends on the path alone, so dots keep their places from frame to frame.
      double first = arcs.hashCode() * Math.sqrt(2);
      List<Double> phases =
          IntStream.range(0, Math.min(count, (int) SPACING / 5))
              .mapToObj(k -> first + k * GOLDEN_RATIO)
              .map(phase -> Math.floor(100 * (phase - Math.floor(phase))) / 100)
              .toList();
      trains.add(new Train(arcs, phases));
    }
  }

  /** Adds traffic whose paths are unknown: its dots cross one link each. */
  Particles addLoads(List<LinkState> links) {
    for (int arc = 0; arc < 2 * links.size(); arc++) {
      carried = (arc * GOLDEN_RATIO) % 1;
      add(List.of(arc), links.get(arc / 2).load(arc % 2 == 1));
    }
    return this;
  }

  List<Train> trains() {
    return trains;
  }
}
