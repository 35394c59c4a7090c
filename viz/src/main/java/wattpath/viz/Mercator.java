package wattpath.viz;

import java.util.ArrayList;
import java.util.List;

/** The Mercator projection, scaled so that x is the longitude in degrees; y grows southwards. */
final class Mercator {
  private static final double MAX_LATITUDE = 85;

  private Mercator() {}

  static double y(double latitude) {
    double radians = Math.toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude)));
    return -Math.toDegrees(StrictMath.log(StrictMath.tan(Math.PI / 4 + radians / 2)));
  }

  /** Returns round meridians and parallels across a map, given where it puts 0°N 0°E. */
  static List<Atlas.GridLine> grid(
      double scale, double originX, double originY, double width, double height) {
    double wanted = Math.max(width, height) / scale / 7;
    double step = wanted > 20 ? 30 : Numbers.roundStep(wanted);
    List<Atlas.GridLine> lines = new ArrayList<>();
    double middle = Math.rint((width / 2 - originX) / scale / step);
    double center = Math.rint(latitude((height / 2 - originY) / scale) / step);
    // A picture is often wider than its map, and the user can pan.
    for (int k = -12; k <= 12; k++) {
      double longitude = (middle + k) * step;
      String name = degrees(Math.IEEEremainder(longitude, 360), "E", "W");
      lines.add(new Atlas.GridLine(true, originX + longitude * scale, name));
      double latitude = (center + k) * step;
      if (Math.abs(latitude) < MAX_LATITUDE) {
        lines.add(
            new Atlas.GridLine(false, originY + y(latitude) * scale, degrees(latitude, "N", "S")));
      }
    }
    return lines;
  }

  private static double latitude(double y) {
    return Math.toDegrees(StrictMath.atan(StrictMath.sinh(Math.toRadians(-y))));
  }

  private static String degrees(double value, String positive, String negative) {
    return Numbers.plain(Math.abs(value))
        + "°"
        + (value > 0 ? positive : value < 0 ? negative : "");
  }
}
