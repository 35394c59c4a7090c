package wattpath.engine;

/**
 * The generalised Bell number, the paper's ratio of a rounding's expected cost to the relaxation.
 */
public final class BellNumber {
  private BellNumber() {}

  /**
   * Returns the moment of order {@code alpha} of a Poisson variable with mean 1: the sum over
   * {@code k} of {@code k^alpha / (e k!)}, by Dobinski's formula.
   */
  public static double of(double alpha) {
    double sum = 0;
    double logFactorial = 0;
    // The terms rise to one peak and then fall faster than geometrically.
    for (int k = 1; ; k++) {
      logFactorial += Math.log(k);
      double grown = sum + Math.exp(alpha * Math.log(k) - logFactorial - 1);
      if (grown == sum || Double.isNaN(grown)) {
        return sum;
      }
      sum = grown;
    }
  }
}
