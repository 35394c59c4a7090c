package wattpath.viz;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map under its headline, with its legend and, for a simulation, its power over time. */
final class MapPicture implements Picture {
  private static final int CAPTION_HEIGHT = 26;
  private static final int TOP = Pen.HEADER_HEIGHT + CAPTION_HEIGHT;
  private static final int PADDING = 34;
  private static final int MAX_MAP_HEIGHT = 760;

  /** What the header and the legend need. */
  private static final int MIN_WIDTH = 860;

  private final Headline headline;
  private final MapScene map;
  private final Stops stops;
  private final @Nullable TimelineScene timeline;
  private @Nullable Still still;

  /** What decides the part of the picture that does not move. */
  private record Key(Dimension size, double density, int stop, ColorScale colors, Camera zoom) {}

  private record Still(Key key, MapDrawing drawing, BufferedImage image) {}

  MapPicture(RoutingScene scene) {
    headline = scene.headline();
    map = scene.map();
    stops = new Stops.Stages(map.frames().stream().map(Frame::title).toList());
    timeline = null;
  }

  MapPicture(TimelineScene scene) {
    headline = scene.headline();
    map = scene.map();
    stops = new Stops.Steps(scene.steps().size(), scene.stride(), map.mainFrame());
    timeline = scene;
  }

  @Override
  public Dimension size() {
    Atlas atlas = map.atlas();
    double sides = 2 * map.style().margin() + 12;
    double zoom = Math.min((WIDTH - sides) / atlas.width(), MAX_MAP_HEIGHT / atlas.height());
    int width = (int) Math.max(MIN_WIDTH, Math.round(zoom * atlas.width() + sides));
    return new Dimension(
        width, (int) Math.ceil(zoom * atlas.height()) + TOP + 2 * PADDING + foot());
  }

  @Override
  public Stops stops() {
    return stops;
  }

  @Override
  public List<Metric> metrics() {
    return map.colors().stream().map(ColorScale::metric).toList();
  }

  @Override
  public List<String> colors() {
    return Stream.concat(
            Pen.COLORS.ramp().stream(), Stream.of(Pen.COLORS.asleep(), Pen.COLORS.series().get(1)))
        .toList();
  }

  @Override
  public void paint(Graphics2D g, Dimension size, Shot shot) {
    ColorScale colors = map.colors().get(Math.max(0, metrics().indexOf(color(shot))));
    Key key = new Key(size, g.getTransform().getScaleX(), shot.stop(), colors, shot.zoom());
    if (still == null || !still.key().equals(key)) {
      still = draw(key);
    }
    g.drawImage(
        still.image(),
        AffineTransform.getScaleInstance(1 / key.density(), 1 / key.density()),
        null);
    Double seconds = shot.seconds();
    if (seconds != null) {
      Graphics2D clipped = (Graphics2D) g.create();
      clipped.clipRect(0, TOP, size.width, size.height - TOP - foot());
      still.drawing().paintDots(clipped, seconds);
      clipped.dispose();
    }
  }

  private Metric color(Shot shot) {
    return Objects.requireNonNullElse(shot.color(), metrics().get(0));
  }

  private int foot() {
    return MapLegend.HEIGHT + (timeline == null ? 0 : PowerStrip.HEIGHT);
  }

  private Still draw(Key key) {
    Dimension size = key.size();
    int bottom = size.height - foot();
    Camera camera = fit(size.width, bottom).then(key.zoom());
    Frame frame = map.frames().get(key.stop());
    MapDrawing drawing = new MapDrawing(map, frame, camera, size);
    BufferedImage image =
        Images.render(
            size,
            key.density(),
            g -> {
              Pen pen = new Pen(g);
              drawing.paintStill(pen, key.colors(), TOP, bottom);
              pen.blank(0, size.width, TOP);
              pen.blank(bottom, size.width, foot());
              pen.header(headline, size.width);
              Font bold = Pen.font(13, true);
              double after = Pen.EDGE + pen.width(frame.title(), bold) + 10;
              pen.text(frame.title(), Pen.EDGE, TOP - 8, Pen.LEFT, bold, Pen.COLORS.ink());
              pen.text(
                  frame.summary(),
                  after,
                  TOP - 8,
                  Pen.LEFT,
                  Pen.font(13, false),
                  Pen.COLORS.muted());
              MapLegend.paint(pen, map, key.colors(), camera.zoom(), bottom);
              paintTimeline(pen, size, key.stop());
            });
    return new Still(key, drawing, image);
  }

  private void paintTimeline(Pen pen, Dimension size, int stop) {
    if (timeline != null) {
      PowerStrip strip = PowerStrip.of(timeline);
      double top = size.height - PowerStrip.HEIGHT;
      strip.paint(pen, top, size.width);
      Timeline.Totals step = timeline.steps().get(stop * timeline.stride());
      double x = strip.x(step.time() + step.seconds() / 2, size.width);
      pen.line(x, top + 18, x, PowerStrip.floor(top), Pen.COLORS.ink());
    }
  }

  private Camera fit(int width, int bottom) {
    Atlas atlas = map.atlas();
    double across = (width - 2 * map.style().margin() - 12) / atlas.width();
    double zoom = Math.max(0.05, Math.min(across, (bottom - TOP - 2 * PADDING) / atlas.height()));
    return new Camera(
        zoom, (width - zoom * atlas.width()) / 2, (TOP + bottom - zoom * atlas.height()) / 2);
  }
}
