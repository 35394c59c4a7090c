package wattpath.engine;

import org.jspecify.annotations.Nullable;

/** The curve {@code coefficient * load^alpha}, for {@code alpha >= 1}. */
public record Monomial(double coefficient, double alpha) implements Curve {
  @Override
  public double power(double load) {
    return load * averagePower(load);
  }

  @Override
  public double loadAt(double price) {
    if (alpha == 1 || coefficient == 0) {
      return price > coefficient ? Double.POSITIVE_INFINITY : 0;
    }
    return price <= 0 ? 0 : raise(price / (alpha * coefficient), 1 / (alpha - 1));
  }

  @Override
  public double price(double load, double ramp) {
    return alpha * averagePower(load);
  }

  @Override
  public double slope(double load, double ramp, double price) {
    if (alpha == 2) {
      return 2 * coefficient;
    }
    // Below alpha 2 the slope at 0 is infinite, which would hold a Newton step there for ever.
    return load > 0 ? (alpha - 1) * price / load : 0;
  }

  @Override
  public double rampsBelow(double load, double ramp) {
    return 0;
  }

  @Override
  public double step() {
    return 0;
  }

  // A record's own equals and hashCode take 15 ms to link, which a short run notices.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that
        && Double.compare(coefficient, that.coefficient) == 0
        && Double.compare(alpha, that.alpha) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(coefficient) + Double.hashCode(alpha);
  }

  /** Power per unit of load. Round-off can leave a load just below 0, which counts as 0. */
  private double averagePower(double load) {
    return coefficient * raise(load > 0 ? load : 0, alpha - 1);
  }

  private static double raise(double base, double exponent) {
    if (exponent == 1) {
      return base;
    }
    if (exponent == 2) {
      return base * base;
    }
    return exponent == 0 ? 1 : Math.pow(base, exponent);
  }
}
