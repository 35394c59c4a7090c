package wattpath.viz;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The key to a map's colours, widths and dashes, in one row. */
final class MapLegend {
  static final int HEIGHT = 60;

  private static final Palette COLORS = Palette.STANDARD;
  private static final double RAMP_WIDTH = 210;

  private MapLegend() {}

  static void paint(Pen pen, MapScene map, ColorScale colors, double zoom, double top) {
    double x = Pen.EDGE;
    pen.text(colors.title(), x, top + 15, Pen.LEFT, Pen.BOLD, COLORS.ink());
    int shades = COLORS.ramp().size();
    for (int shade = 0; shade < shades; shade++) {
      double left = shade * RAMP_WIDTH / shades;
      Shape band = new Rectangle2D.Double(x + left, top + 22, RAMP_WIDTH - left, 9);
      pen.fill(band, COLORS.ramp().get(shade));
    }
    if (colors.saturates()) {
      Path2D tip = new Path2D.Double();
      tip.moveTo(x + RAMP_WIDTH - 0.5, top + 22);
      tip.lineTo(x + RAMP_WIDTH + 8.5, top + 26.5);
      tip.lineTo(x + RAMP_WIDTH - 0.5, top + 31);
      pen.fill(tip, COLORS.ramp().get(shades - 1));
    }
    for (Tick tick : colors.ticks()) {
      double at = x + tick.at() * RAMP_WIDTH;
      pen.line(at, top + 31, at, top + 34, COLORS.muted());
      pen.text(tick.label(), at, top + 45, Pen.CENTER, Pen.PLAIN, COLORS.ink());
    }
    x += RAMP_WIDTH + 36;
    pen.text(map.widths().title(), x, top + 15, Pen.LEFT, Pen.BOLD, COLORS.ink());
    for (MapScene.Sample sample : map.widths().samples()) {
      double width = map.laneWidth(sample.load(), zoom);
      pen.fill(sample(pen, x, top, width, sample.label(), COLORS.muted()).barb(), COLORS.muted());
      x += 100;
    }
    x += 16;
    if (!map.resting().isEmpty()) {
      pen.text("No load", x, top + 15, Pen.LEFT, Pen.BOLD, COLORS.ink());
    }
    for (LinkState.Status status : map.resting()) {
      switch (status) {
        case AWAKE -> sample(pen, x, top, 1.4, "unused", COLORS.idle());
        case ASLEEP -> sample(pen, x, top, 1.4, "asleep", COLORS.asleep(), 1.4f, 1.4f);
        case FAILED -> pen.cross(sample(pen, x, top, 1.4, "failed", COLORS.failed(), 4.2f).at(0.5));
      }
      x += 100;
    }
  }

  private static Lane sample(
      Pen pen, double x, double top, double width, String label, String color, float... dashes) {
    Point2D from = new Point2D.Double(x + 90, top + 28);
    Point2D to = new Point2D.Double(x, top + 28);
    pen.stroke(new Line2D.Double(from, to), width, color, dashes);
    pen.text(label, x + 45, top + 45, Pen.CENTER, Pen.PLAIN, COLORS.ink());
    return new Lane(
        from, new Point2D.Double(x + 45, top + 28), to, new Point2D.Double(0, -1), width);
  }
}
