package wattpath.viz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** A simulation. Frame {@code i} of its map shows step {@code i * stride}. */
record TimelineScene(
    Headline headline,
    MapScene map,
    PowerAxis axis,
    List<Timeline.Totals> steps,
    int stride,
    List<Tick> ticks)
    implements Scene {
  private static final double JOULES_PER_KWH = 3.6e6;

  @Override
  public String page() {
    return "simulation";
  }

  @Override
  public Picture picture() {
    return new MapPicture(this);
  }

  static TimelineScene of(Timeline timeline, Caption caption) {
    List<Timeline.Totals> steps = List.copyOf(timeline.totals);
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("the simulation has no steps to show");
    }
    Timeline.Totals last = steps.get(steps.size() - 1);
    Clock clock = new Clock(steps.get(0).time(), last.time() + last.seconds());
    Atlas atlas = Atlas.of(timeline.topology);
    // A busy step sets the scales, not the busiest: one spike would leave all others pale.
    Timeline.Snapshot busy =
        timeline.snapshots.stream()
            .sorted(Comparator.comparingDouble(TimelineScene::peakLoad))
            .toList()
            .get((int) (0.9 * timeline.snapshots.size()));
    List<Frame> frames = new ArrayList<>();
    for (Timeline.Snapshot snapshot : timeline.snapshots) {
      Timeline.Totals step = steps.get(frames.size() * timeline.stride);
      frames.add(
          new Frame(
              clock.name(step.time()),
              summary(step, caption.powerUnit()),
              snapshot.links(),
              snapshot.failedNodes(),
              new Particles(atlas, busy.links()).addLoads(snapshot.links()).trains()));
    }
    return new TimelineScene(
        headline(timeline, caption),
        MapScene.of(atlas, frames, timeline.snapshots.indexOf(busy), caption),
        PowerAxis.around(
            Numbers.titled("Power", caption.powerUnit()),
            steps.stream()
                .flatMapToDouble(s -> DoubleStream.of(s.power(), s.baselinePower(), s.lowerBound()))
                .toArray()),
        steps,
        timeline.stride,
        clock.ticks());
  }

  private static double peakLoad(Timeline.Snapshot snapshot) {
    return snapshot.links().stream()
        .mapToDouble(link -> Math.max(link.load(), link.reverseLoad()))
        .max()
        .orElse(0);
  }

  private static String summary(Timeline.Totals step, String unit) {
    return "power "
        + Numbers.withUnit(step.power(), unit)
        + ", shortest path "
        + Numbers.withUnit(step.baselinePower(), unit)
        + (step.asleep() > 0 ? ", " + step.asleep() + " asleep" : "")
        + (step.failed() > 0 ? ", " + step.failed() + " failed" : "")
        + (step.overloaded() ? ", overloaded" : "");
  }

  private static Headline headline(Timeline timeline, Caption caption) {
    List<Timeline.Totals> steps = timeline.totals;
    double energy = steps.stream().mapToDouble(s -> s.power() * s.seconds()).sum();
    double bound = steps.stream().mapToDouble(s -> s.lowerBound() * s.seconds()).sum();
    double baseline = steps.stream().mapToDouble(s -> s.baselinePower() * s.seconds()).sum();
    double gap = energy <= bound ? 0 : energy / bound - 1;
    List<Headline.Figure> figures = new ArrayList<>();
    figures.add(new Headline.Figure("Energy", energy(energy, caption), "of all links"));
    figures.add(Headline.Figure.bound(energy(bound, caption)));
    figures.add(Headline.Figure.gap(gap, gap <= 1e-9));
    figures.add(Headline.Figure.saving(energy, baseline, "shortest path"));
    double seconds = steps.stream().mapToDouble(Timeline.Totals::seconds).sum();
    Headline.Figure.withChassis(energy / seconds, baseline / seconds, caption)
        .ifPresent(figures::add);
    steps.stream()
        .map(Timeline.Totals::maxUtilization)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .map(peak -> new Headline.Figure("Utilisation", Numbers.percent(peak), "at its peak"))
        .ifPresent(figures::add);
    List<String> warnings = new ArrayList<>(timeline.warnings);
    if (timeline.stride > 1) {
      warnings.add("The map shows one step in " + timeline.stride + "; the charts show them all.");
    }
    String subtitle =
        String.join(
            " · ",
            Numbers.count(timeline.topology.nodes().size(), "node"),
            Numbers.count(timeline.topology.links().size(), "link"),
            Numbers.count(steps.size(), "step"));
    return new Headline(caption.title(), subtitle, figures, warnings);
  }

  private static String energy(double value, Caption caption) {
    return caption.powerUnit().equals("W")
        ? Numbers.withUnit(value / JOULES_PER_KWH, "kWh")
        : Numbers.plain(value);
  }
}
