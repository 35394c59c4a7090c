package wattpath.viz;

import java.awt.geom.Point2D;

/** Scales a point by {@code zoom}, then moves it by {@code (x, y)}. */
record Camera(double zoom, double x, double y) {
  static final Camera IDENTITY = new Camera(1, 0, 0);

  Point2D project(double placeX, double placeY) {
    return new Point2D.Double(x + placeX * zoom, y + placeY * zoom);
  }

  /** Returns the camera that applies this one, then the other. */
  Camera then(Camera other) {
    return new Camera(zoom * other.zoom, other.x + x * other.zoom, other.y + y * other.zoom);
  }
}
