package wattpath.viz;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How a metric picks a shade of the palette's ramp.
 *
 * @param exponent of the value's share of the range; below 1 it spreads out the small values
 * @param saturates whether some value lies above the range
 * @param ticks each at its share of the way along the legend
 */
record ColorScale(
    Metric metric,
    String title,
    double low,
    double high,
    double exponent,
    boolean saturates,
    List<Tick> ticks) {
  /** Outlying frames may widen the range by this much; beyond that, shades saturate. */
  private static final double HEADROOM = 1.25;

  /** A third of the links should be this far along the ramp, lest a few leave the rest alike. */
  private static final double SPREAD = 0.18;

  private static final int MAX_ROOT = 4;

  /** Returns one scale for all frames, or nothing if the metric applies to no link. */
  static Optional<ColorScale> of(Metric metric, String powerUnit, List<Frame> frames, Frame main) {
    DoubleSummaryStatistics all =
        frames.stream().flatMapToDouble(frame -> values(metric, frame)).summaryStatistics();
    boolean power = metric == Metric.POWER;
    if (all.getCount() == 0 && !power) {
      return Optional.empty();
    }
    double[] sorted = values(metric, main).filter(value -> value > 0).sorted().toArray();
    boolean dark = sorted.length == 0;
    double[] peaks =
        frames.stream()
            .mapToDouble(frame -> values(metric, frame).max().orElse(0))
            .sorted()
            .toArray();
    double usual =
        Math.max(dark ? 0 : sorted[sorted.length - 1], peaks[(int) (0.9 * (peaks.length - 1))]);
    double high = usual > 0 ? Math.min(all.getMax(), HEADROOM * usual) : 1;
    // Where idle power dominates, a scale from zero would paint every link alike.
    double low = power && all.getMin() > high / 2 && all.getMin() < 0.999 * high ? all.getMin() : 0;
    // Power grows faster than load, so it starts from a square root.
    int root = power && low == 0 ? 2 : 1;
    while (!dark
        && low == 0
        && root < MAX_ROOT
        && Math.pow(sorted[2 * sorted.length / 3] / high, 1.0 / root) < SPREAD) {
      root++;
    }
    String title = power ? Numbers.titled("Link power", powerUnit) : "Utilisation";
    List<Tick> ticks = ticks(metric, low, high, 1.0 / root);
    return Optional.of(
        new ColorScale(metric, title, low, high, 1.0 / root, all.getMax() > high, ticks));
  }

  /** Returns the index in the ramp of a value's shade. */
  int shade(double value) {
    double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
    return (int) Math.round(Math.pow(share, exponent) * (Palette.STANDARD.ramp().size() - 1));
  }

  /** Returns as many round values as have room for their labels, chosen from the top down. */
  private static List<Tick> ticks(Metric metric, double low, double high, double exponent) {
    List<Double> values =
        new ArrayList<>(exponent < 1 ? List.of(0.0) : Numbers.ticks(low, high, 5));
    if (exponent < 1) {
      values.addAll(Numbers.roundValues(high * Math.pow(0.17, 1 / exponent), high, 1.01));
    }
    List<Tick> ticks = new ArrayList<>();
    List<Tick> labelled = Tick.of(values);
    for (int i = labelled.size() - 1; i >= 0; i--) {
      double value = labelled.get(i).at();
      double at = Math.pow(Math.max(0, value - low) / (high - low), exponent);
      String label = metric == Metric.POWER ? labelled.get(i).label() : Numbers.percent(value);
      if (ticks.isEmpty()
          || ticks.get(0).at() - at >= 0.04 + 0.015 * (label + ticks.get(0).label()).length()) {
        ticks.add(0, new Tick(at, label));
      }
    }
    return ticks;
  }

  private static DoubleStream values(Metric metric, Frame frame) {
    return frame.links().stream()
        .filter(link -> link.status() == LinkState.Status.AWAKE)
        .flatMap(link -> Stream.of(link.value(metric, false), link.value(metric, true)))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue);
  }
}
