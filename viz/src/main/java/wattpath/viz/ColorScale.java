package wattpath.viz;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a metric picks a shade of the palette's ramp.
 *
 * @param exponent of the value's share of the range; below 1 it spreads out the small values
 * @param saturates whether some value lies above the range
 */
record ColorScale(
    Metric metric,
    String title,
    double low,
    double high,
    double exponent,
    boolean saturates,
    List<Tick> ticks) {
  /** Other frames may widen the main frame's range by this much; beyond that, shades saturate. */
  private static final double HEADROOM = 1.25;

  /** Returns one scale for all frames, or nothing if the metric applies to no link. */
  static Optional<ColorScale> of(Metric metric, String powerUnit, List<Frame> frames, Frame main) {
    DoubleSummaryStatistics all = values(metric, frames);
    boolean power = metric == Metric.POWER;
    if (all.getCount() == 0 && !power) {
      return Optional.empty();
    }
    double top = Math.min(all.getMax(), HEADROOM * values(metric, List.of(main)).getMax());
    double high = top > 0 ? top : 1;
    // Where idle power dominates, a scale from zero would paint every link alike.
    double low = power && all.getMin() > high / 2 && all.getMin() < 0.999 * high ? all.getMin() : 0;
    double exponent = power && low == 0 ? 0.5 : 1;
    List<Tick> ticks = new ArrayList<>();
    double last = -1;
    for (Tick tick : Tick.of(Numbers.ticks(low, high, exponent < 1 ? 12 : 5))) {
      double value = tick.at();
      double at = Math.pow(Math.max(0, value - low) / (high - low), exponent);
      String label = power ? tick.label() : Numbers.percent(value);
      if (at - last >= 0.06 + 0.033 * label.length()) {
        ticks.add(new Tick(at, label));
        last = at;
      }
    }
    String title = power ? Numbers.titled("Link power", powerUnit) : "Utilisation";
    return Optional.of(
        new ColorScale(metric, title, low, high, exponent, all.getMax() > high, ticks));
  }

  /** Returns the index in the ramp of a value's shade. */
  int shade(double value) {
    double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
    return (int) Math.round(Math.pow(share, exponent) * (Palette.STANDARD.ramp().size() - 1));
  }

  private static DoubleSummaryStatistics values(Metric metric, List<Frame> frames) {
    return frames.stream()
        .flatMap(frame -> frame.links().stream())
        .filter(link -> link.status() == LinkState.Status.AWAKE)
        .flatMap(link -> Stream.of(link.value(metric, false), link.value(metric, true)))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .summaryStatistics();
  }
}
