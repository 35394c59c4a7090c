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
    double west = Math.ceil(-originX / scale / step);
    double north = Math.floor(latitude(-originY / scale) / step);
    for (int k = 0; k < 16; k++) {
      double longitude = (west + k) * step;
      double x = originX + longitude * scale;
      if (x <= width) {
        lines.add(
            new Atlas.GridLine(true, x, degrees(Math.IEEEremainder(longitude, 360), "E", "W")));
      }
      double latitude = (north - k) * step;
      double y = originY + y(latitude) * scale;
      if (y <= height && Math.abs(latitude) < MAX_LATITUDE) {
        lines.add(new Atlas.GridLine(false, y, degrees(latitude, "N", "S")));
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
