package wattpath.engine;

import java.util.List;

/** What masters report of a vector of loads. */
final class Loads {
  private Loads() {}

  /** Returns the exact power, with load beyond a limit charged at its price. */
  static double power(List<Resource> resources, double[] loads, double[] prices) {
    double sum = 0;
    for (int r = 0; r < loads.length; r++) {
      Resource resource = resources.get(r);
      double within = Math.min(loads[r], resource.limit());
      sum += resource.curve().power(within) + prices[r] * (loads[r] - within);
    }
    return sum;
  }

  /** Returns the largest fraction by which a load exceeds its limit, or 0. */
  static double overload(List<Resource> resources, double[] loads) {
    double worst = 0;
    for (int r = 0; r < loads.length; r++) {
      double limit = resources.get(r).limit();
      if (loads[r] > limit) {
        worst = Math.max(worst, (loads[r] - limit) / Math.abs(limit));
      }
    }
    return worst;
  }
}
