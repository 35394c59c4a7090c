package wattpath.engine;

/**
 * A convex, non-decreasing power curve that is 0 at load 0.
 *
 * <p>A gradient method needs a continuous price. So the pricing methods see the curve with each
 * kink stretched into a <em>ramp</em>, a stretch of load {@code ramp} wide over which the price
 * rises linearly from its left to its right value; the rest of the curve moves right to make room.
 */
public sealed interface Curve permits Monomial, Interpolated, LinearFirstStep {
  /** The curve of a resource that costs nothing, and matters only through its limit. */
  Curve FREE = new Monomial(0, 1);

  /** Returns the exact power at a load. */
  double power(double load);

  /** Returns a load, possibly infinite, that maximises {@code price * load - power(load)}. */
  double loadAt(double price);

  /** Returns the marginal power of the stretched curve. */
  double price(double load, double ramp);

  /** Returns the derivative of {@link #price}, given its value there. */
  double slope(double load, double ramp, double price);

  /** Returns how many ramps lie below a load on the stretched curve, a part of one included. */
  double rampsBelow(double load, double ramp);

  /** Returns the load at the first kink, or 0 if the curve is smooth. */
  double step();
}
