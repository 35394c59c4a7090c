package wattpath.viz;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A network and its traffic, ready to draw. All frames share their scales, so that they compare.
 *
 * @param mainFrame the frame to show first, and in a still picture
 * @param colors the first is the default
 * @param resting the states in which some link carries nothing, for the legend
 */
record MapScene(
    Atlas atlas,
    List<Frame> frames,
    int mainFrame,
    WidthScale widths,
    List<ColorScale> colors,
    List<LinkState.Status> resting,
    Style style) {
  /**
   * How load sets the width of a lane.
   *
   * @param top the load that gets the atlas's lane width
   * @param samples for the legend
   */
  record WidthScale(String title, double top, List<Sample> samples) {}

  /** A load, and how to write it. */
  record Sample(double load, String label) {}

  /**
   * Sizes in pixels, and the motion, on which both drawings agree.
   *
   * @param hairline the width of a lane with next to no load
   * @param maxOverload how many lane widths a load above the scale's top may take
   * @param median from the middle of a link to the inner edge of a lane
   */
  record Style(
      double fontSize,
      double margin,
      double hairline,
      double maxOverload,
      double median,
      double dotRadius,
      double spacing,
      double period) {}

  static MapScene of(Atlas atlas, List<Frame> frames, int mainFrame, Caption caption) {
    Frame main = frames.get(mainFrame);
    double top = topLoad(main);
    double large = Numbers.roundStep(top / 1.8);
    List<Sample> samples =
        Stream.of(large / 5, large).map(load -> new Sample(load, Numbers.plain(load))).toList();
    boolean capacities =
        main.links().stream()
            .allMatch(link -> link.utilization() != null || link.equals(LinkState.FAILED));
    List<ColorScale> colors =
        (capacities ? Stream.of(Metric.UTILIZATION, Metric.POWER) : Stream.of(Metric.values()))
            .flatMap(metric -> ColorScale.of(metric, caption.powerUnit(), frames, main).stream())
            .toList();
    double lane = atlas.laneWidth();
    Style style =
        new Style(
            LabelPlacer.FONT_SIZE,
            LabelPlacer.MARGIN,
            Math.min(1, lane / 8),
            2,
            Math.min(0.6, lane / 14),
            Math.min(0.6 * atlas.nodeRadius(), 1 + lane / 6),
            Particles.SPACING,
            Particles.PERIOD);
    WidthScale widths =
        new WidthScale(Numbers.titled("Load each way", caption.trafficUnit()), top, samples);
    List<LinkState.Status> resting =
        frames.stream()
            .flatMap(frame -> frame.links().stream())
            .filter(link -> link.load() + link.reverseLoad() == 0)
            .map(LinkState::status)
            .distinct()
            .sorted()
            .toList();
    return new MapScene(atlas, frames, mainFrame, widths, colors, resting, style);
  }

  /** Returns a load near the peak: a few outliers may be wider than a full lane. */
  private static double topLoad(Frame frame) {
    double[] loads =
        frame.links().stream()
            .flatMapToDouble(link -> DoubleStream.of(link.load(), link.reverseLoad()))
            .filter(load -> load > 0)
            .sorted()
            .toArray();
    return loads.length == 0
        ? 1
        : Math.max(loads[loads.length - 1] / 1.5, loads[(int) (0.98 * loads.length)]);
  }

  /** Returns the width in pixels of a lane, at a zoom in pixels per map unit. */
  double laneWidth(double load, double zoom) {
    double share = Math.min(style.maxOverload(), load / widths.top());
    return Math.max(style.hairline(), share * atlas.laneWidth()) * Math.min(2.5, Math.sqrt(zoom));
  }
}
