package wattpath.viz;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A small chart of power over time, under a map or a Gantt chart.
 *
 * @param lines the first is shaded down to the second, or to zero if it is alone
 */
record PowerStrip(PowerAxis axis, double start, double end, List<Tick> ticks, List<Line> lines) {
  static final int HEIGHT = 180;

  /** Where time starts, in pixels. */
  static final int LEFT = 132;

  private static final int RISE = HEIGHT - 50;
  private static final Palette COLORS = Palette.STANDARD;
  private static final String SHADE =
      String.format(
          Locale.ROOT, "#%06x", Palette.mix(0xffffff, Integer.decode(COLORS.accent()), 0.12));

  /** A staircase, broken where its power is NaN. One with an empty name is left out of the key. */
  record Line(String name, String color, List<ScheduleScene.Level> levels) {}

  static PowerStrip of(TimelineScene scene) {
    Timeline.Totals last = scene.steps().get(scene.steps().size() - 1);
    List<Line> lines =
        List.of(
            line(scene, "Shortest path", COLORS.series().get(1), Timeline.Totals::baselinePower),
            line(scene, "Wattpath", COLORS.accent(), Timeline.Totals::power));
    double start = scene.steps().get(0).time();
    return new PowerStrip(scene.axis(), start, last.time() + last.seconds(), scene.ticks(), lines);
  }

  static PowerStrip of(ScheduleScene scene, double start, double end) {
    List<Tick> ticks = Tick.of(Numbers.ticks(start, end, 14));
    double peak = scene.power().stream().mapToDouble(ScheduleScene.Level::power).max().orElse(1);
    Line total = new Line("", COLORS.accent(), scene.power());
    return new PowerStrip(
        PowerAxis.linear("Total power", 0, peak), start, end, ticks, List.of(total));
  }

  /** Returns where a time lies in a picture of some width, or the nearer edge of the chart. */
  double x(double time, double width) {
    double share = Math.max(0, Math.min(1, (time - start) / (end - start)));
    return LEFT + share * (width - LEFT - Pen.EDGE - 12);
  }

  /** Returns the height at which time is marked, in a strip that starts at some top. */
  static double floor(double top) {
    return top + HEIGHT - 28;
  }

  void paint(Pen pen, double top, double width) {
    double floor = floor(top);
    for (int i = 0; i < lines.size(); i++) {
      pen.fill(path(lines.get(i), width, floor, true), i == 0 ? SHADE : "#ffffff");
    }
    for (Tick tick : axis.ticks()) {
      double y = floor - axis.share(tick.at()) * RISE;
      pen.line(LEFT, y, x(end, width), y, COLORS.grid());
      pen.text(tick.label(), LEFT - 6, y + 4, Pen.RIGHT, Pen.PLAIN, COLORS.muted());
    }
    double keyX = LEFT;
    for (Line line : lines) {
      pen.stroke(path(line, width, floor, false), 1.3, line.color());
      if (!line.name().isEmpty()) {
        pen.stroke(new Line2D.Double(keyX, top + 8, keyX + 17, top + 8), 1.6, line.color());
        pen.text(line.name(), keyX + 22, top + 12, Pen.LEFT, Pen.PLAIN, COLORS.ink());
        keyX += 36 + pen.width(line.name(), Pen.PLAIN);
      }
    }
    pen.line(LEFT, floor, x(end, width), floor, COLORS.muted());
    for (Tick tick : ticks) {
      double x = x(tick.at(), width);
      pen.line(x, floor, x, floor + 4, COLORS.muted());
      pen.text(tick.label(), x, floor + 16, Pen.CENTER, Pen.PLAIN, COLORS.muted());
    }
    pen.upright(axis.title(), floor - RISE / 2.0);
  }

  /** Returns the staircase alone, or the outline of the area under it. */
  private Path2D path(Line line, double width, double floor, boolean area) {
    Path2D path = new Path2D.Double();
    path.moveTo(LEFT, floor);
    double y = floor;
    boolean broken = true;
    for (ScheduleScene.Level level : line.levels()) {
      double x = x(level.time(), width);
      boolean gap = Double.isNaN(level.power());
      if (area || !broken) {
        path.lineTo(x, y);
      }
      y = gap ? floor : floor - axis.share(level.power()) * RISE;
      if (area || !(gap || broken)) {
        path.lineTo(x, y);
      } else {
        path.moveTo(x, y);
      }
      broken = gap;
    }
    return path;
  }

  private static Line line(
      TimelineScene scene, String name, String color, ToDoubleFunction<Timeline.Totals> power) {
    List<ScheduleScene.Level> levels = new ArrayList<>();
    List<Timeline.Totals> steps = scene.steps();
    for (int i = 0; i < steps.size(); i++) {
      Timeline.Totals step = steps.get(i);
      levels.add(new ScheduleScene.Level(step.time(), power.applyAsDouble(step)));
      double end = step.time() + step.seconds();
      if (i + 1 == steps.size() || steps.get(i + 1).time() > end + 1) {
        levels.add(new ScheduleScene.Level(end, Double.NaN));
      }
    }
    return new Line(name, color, levels);
  }
}
