package wattpath.viz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wattpath.scheduling.Piece;
import wattpath.scheduling.Processor;

/**
 * The rows of a Gantt chart, in pixels from its top. All share one scale of speed, and each is as
 * high as its processor's top speed needs.
 *
 * @param speedScale pixels per unit of speed
 */
record GanttRows(List<Row> rows, double height, double speedScale) {
  private static final double GAP = 20;
  private static final double MIN_ROW = 16;
  private static final double TICK_PITCH = 17;

  /**
   * A processor.
   *
   * @param label its id, cut to fit
   * @param curve its power curve in a few characters
   */
  record Row(String id, String label, String curve, double top, double floor, List<Tick> ticks) {}

  static GanttRows of(List<Processor> processors, List<Piece> pieces) {
    double[] peaks = new double[processors.size()];
    pieces.forEach(p -> peaks[p.processor()] = Math.max(peaks[p.processor()], p.speed()));
    double room = Math.max(26.0 * peaks.length, Math.min(240.0 * peaks.length, 400));
    double peak = Arrays.stream(peaks).max().orElseThrow();
    double scale = Math.min(room / Arrays.stream(peaks).sum(), 300 / peak);
    double step = Numbers.roundStep(Math.max(TICK_PITCH, scale * peak / 7) / scale);
    List<Row> rows = new ArrayList<>();
    double floor = 0;
    for (Processor processor : processors) {
      double top = floor + GAP;
      double height = Math.max(MIN_ROW, peaks[rows.size()] * scale);
      floor = top + height;
      List<Double> speeds =
          IntStream.rangeClosed(0, (int) ((height + 6) / scale / step))
              .mapToObj(k -> k * step)
              .toList();
      // A bare number would read as one more tick.
      String label =
          processor.id().matches("[0-9]{1,2}")
              ? "Processor " + processor.id()
              : LabelPlacer.shorten(processor.id(), 10);
      String curve = "α = " + Numbers.plain(processor.alpha());
      rows.add(new Row(processor.id(), label, curve, top, floor, Tick.of(speeds)));
    }
    return new GanttRows(rows, floor, scale);
  }
}
