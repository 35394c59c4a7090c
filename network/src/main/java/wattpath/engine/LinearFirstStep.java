package wattpath.engine;

/**
 * The paper's curve for equal demands, {@code max(x, x^alpha)} in units of the step: a chord up to
 * one step, and the monomial from there on.
 */
public record LinearFirstStep(Monomial exact, double step) implements Curve {
  @Override
  public double power(double load) {
    return load < step ? load * chordSlope() : exact.power(load);
  }

  @Override
  public double loadAt(double price) {
    return price <= chordSlope() ? 0 : Math.max(step, exact.loadAt(price));
  }

  @Override
  public double price(double load, double ramp) {
    if (load >= step + ramp) {
      return exact.price(load - ramp, 0);
    }
    return chordSlope() * (1 + (exact.alpha() - 1) * rampsBelow(load, ramp));
  }

  @Override
  public double slope(double load, double ramp, double price) {
    if (load >= step + ramp) {
      return exact.slope(load - ramp, 0, price);
    }
    return load <= step ? 0 : chordSlope() * (exact.alpha() - 1) / ramp;
  }

  @Override
  public double rampsBelow(double load, double ramp) {
    if (load <= step) {
      return 0;
    }
    return load >= step + ramp ? 1 : (load - step) / ramp;
  }

  private double chordSlope() {
    return exact.power(step) / step;
  }
}
