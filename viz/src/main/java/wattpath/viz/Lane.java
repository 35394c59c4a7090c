package wattpath.viz;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * One direction of a link on the screen: a quadratic Bézier curve, to the right of the link's
 * middle as its traffic sees it. {@code lanes.js} is the same geometry for the page.
 *
 * @param right the unit vector to the traffic's right
 */
record Lane(Point2D from, Point2D via, Point2D to, Point2D right, double width) {
  /** Returns an arc's lane, whose middle lies an offset from the link's. */
  static Lane of(Atlas atlas, Camera camera, int arc, double width, double offset) {
    Atlas.Span span = atlas.spans().get(arc / 2);
    boolean reverse = arc % 2 == 1;
    Atlas.Site start = atlas.sites().get(reverse ? span.target() : span.source());
    Atlas.Site end = atlas.sites().get(reverse ? span.source() : span.target());
    Point2D right =
        new Point2D.Double(
            (start.y() - end.y()) / span.length(), (end.x() - start.x()) / span.length());
    Point2D middle = camera.project((start.x() + end.x()) / 2, (start.y() + end.y()) / 2);
    double bend = span.bend() * camera.zoom() * (reverse ? -1 : 1);
    return new Lane(
        step(camera.project(start.x(), start.y()), right, 0, offset),
        step(middle, right, 0, offset + bend),
        step(camera.project(end.x(), end.y()), right, 0, offset),
        right,
        width);
  }

  /** Returns the point at a parameter from 0 to 1. */
  Point2D at(double t) {
    double a = (1 - t) * (1 - t);
    double b = 2 * t * (1 - t);
    return new Point2D.Double(
        a * from.getX() + b * via.getX() + t * t * to.getX(),
        a * from.getY() + b * via.getY() + t * t * to.getY());
  }

  /** Returns half an arrowhead on the outer edge; it is empty if the lane is too small for one. */
  Shape barb() {
    double size = 2 + width * 0.4;
    Path2D barb = new Path2D.Double();
    if (width >= 1 && from.distance(to) >= 16 * size) {
      Point2D tip = step(at(0.6), right, 2 * size + width, 0);
      Point2D wing = step(at(0.6), right, -1.2 * size, width / 2 + size);
      Point2D root = step(at(0.6), right, -1.2 * size, 0);
      barb.moveTo(tip.getX(), tip.getY());
      barb.lineTo(wing.getX(), wing.getY());
      barb.lineTo(root.getX(), root.getY());
      barb.closePath();
    }
    return barb;
  }

  private static Point2D step(Point2D point, Point2D right, double ahead, double out) {
    return new Point2D.Double(
        point.getX() + right.getY() * ahead + right.getX() * out,
        point.getY() - right.getX() * ahead + right.getY() * out);
  }
}
