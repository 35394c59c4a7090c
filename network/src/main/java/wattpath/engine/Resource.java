package wattpath.engine;

/**
 * Something that options put load on: a link direction, or a processor during one interval.
 *
 * @param limit the largest load allowed, or infinity. With a {@link Curve#FREE} curve, negative
 *     loads under a negative limit say "at least this much". It is not 0.
 * @param typicalPrice the order of magnitude of the price at which the limit binds, above 0; it
 *     affects only the speed of convergence
 */
public record Resource(Curve curve, double limit, double typicalPrice) {
  /** Returns a resource with no limit. */
  public static Resource of(Curve curve) {
    return new Resource(curve, Double.POSITIVE_INFINITY, 1);
  }

  public boolean limited() {
    return limit != Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the maximum of {@code price * load - power(load)} up to the limit and {@code maxLoad}.
   */
  double conjugate(double price, double maxLoad) {
    double load = Math.min(Math.min(limit, maxLoad), curve.loadAt(price));
    return price * load - curve.power(load);
  }
}
