package wattpath.viz;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import wattpath.scheduling.Piece;

/** A schedule: a row of bars per processor, as high as their speed, above the total power. */
final class GanttPicture implements Picture {
  private static final Palette COLORS = Palette.STANDARD;
  private static final int AXIS_TITLE_HEIGHT = 14;
  private static final int MOMENTS = 300;

  private final ScheduleScene scene;

  GanttPicture(ScheduleScene scene) {
    this.scene = scene;
  }

  @Override
  public Dimension size() {
    int height = (int) Math.min(4000, Math.ceil(scene.chart().height()));
    return new Dimension(WIDTH, Pen.HEADER_HEIGHT + height + PowerStrip.HEIGHT + AXIS_TITLE_HEIGHT);
  }

  /** A cursor sweeps across the chart. */
  @Override
  public Stops stops() {
    return new Stops.Steps(MOMENTS, 1, 0);
  }

  @Override
  public List<Metric> metrics() {
    return List.of();
  }

  @Override
  public List<String> colors() {
    return Stream.concat(COLORS.series().stream(), Stream.of(COLORS.accent())).toList();
  }

  @Override
  public void paint(Graphics2D g, Dimension size, Shot shot) {
    Pen pen = new Pen(g);
    pen.blank(0, size.width, size.height);
    pen.header(scene.headline(), size.width);
    PowerStrip strip = strip(shot.zoom(), size.width);
    double stripTop = size.height - PowerStrip.HEIGHT - AXIS_TITLE_HEIGHT;
    double stretch = (stripTop - Pen.HEADER_HEIGHT) / scene.chart().height();
    for (GanttRows.Row row : scene.chart().rows()) {
      paintRow(pen, row, stretch, strip.x(strip.end(), size.width));
    }
    pen.upright("Speed of each processor", (Pen.HEADER_HEIGHT + stripTop) / 2);
    for (Piece piece : scene.pieces()) {
      double left = strip.x(piece.start(), size.width);
      double width = strip.x(piece.end(), size.width) - left;
      double height = Math.max(0.8, piece.speed() * scene.chart().speedScale() * stretch);
      double floor =
          Pen.HEADER_HEIGHT + scene.chart().rows().get(piece.processor()).floor() * stretch;
      paintBar(pen, new Rectangle2D.Double(left, floor - height, width, height), piece);
    }
    strip.paint(pen, stripTop, size.width);
    double middle = strip.x((strip.start() + strip.end()) / 2, size.width);
    pen.text("Time", middle, size.height - 10, Pen.CENTER, Pen.PLAIN, COLORS.ink());
    if (shot.seconds() != null) {
      double time = scene.start() + (scene.end() - scene.start()) * shot.stop() / (MOMENTS - 1);
      double x = strip.x(time, size.width);
      pen.line(x, Pen.HEADER_HEIGHT + 8, x, PowerStrip.floor(stripTop), COLORS.ink());
    }
  }

  /** Returns the chart of the stretch of time that the user's zoom leaves in sight. */
  private PowerStrip strip(Camera zoom, double width) {
    double right = PowerStrip.of(scene, scene.start(), scene.end()).x(scene.end(), width);
    double perPixel = (scene.end() - scene.start()) / (right - PowerStrip.LEFT);
    double start =
        scene.start() + ((PowerStrip.LEFT - zoom.x()) / zoom.zoom() - PowerStrip.LEFT) * perPixel;
    return PowerStrip.of(scene, start, start + (scene.end() - scene.start()) / zoom.zoom());
  }

  private void paintRow(Pen pen, GanttRows.Row row, double stretch, double right) {
    double floor = Pen.HEADER_HEIGHT + row.floor() * stretch;
    for (Tick tick : row.ticks()) {
      double y = floor - tick.at() * scene.chart().speedScale() * stretch;
      pen.line(PowerStrip.LEFT, y, right, y, tick.at() == 0 ? COLORS.idle() : COLORS.grid());
      pen.text(tick.label(), PowerStrip.LEFT - 6, y + 4, Pen.RIGHT, Pen.PLAIN, COLORS.muted());
    }
    pen.text(row.label(), Pen.EDGE + 22, floor - 13, Pen.LEFT, Pen.BOLD, COLORS.ink());
    pen.text(row.curve(), Pen.EDGE + 22, floor, Pen.LEFT, Pen.PLAIN, COLORS.muted());
  }

  private void paintBar(Pen pen, Rectangle2D bar, Piece piece) {
    ScheduleScene.ColoredJob job = scene.jobs().get(piece.job());
    pen.fill(bar, COLORS.series().get(job.color()));
    if (bar.getWidth() > 3) {
      pen.stroke(bar, 0.6, "#ffffff");
      Font font = Pen.font(10, false);
      if (bar.getWidth() >= pen.width(job.job().id(), font) + 3) {
        boolean inside = bar.getHeight() >= 13;
        double y = inside ? bar.getCenterY() + 3.5 : bar.getY() - 3;
        String color = inside ? COLORS.onSeries().get(job.color()) : COLORS.ink();
        pen.text(job.job().id(), bar.getCenterX(), y, Pen.CENTER, font, color);
      }
    }
  }
}
