package wattpath.engine;

/** Moves a share of an item from one option to a cheaper one, until the two cost the same. */
final class Shift {
  private static final int MAX_STEPS = 12;

  /** The search stops once the difference in cost is down to this fraction. */
  private static final double PRECISION = 0.25;

  private static final double OMEGA = 1;

  private final Market market;
  private final double[] scratch;
  // The resources on which the two options differ, and by how much.
  private final int[] resources;
  private final double[] amounts;
  private int count;

  Shift(Market market) {
    this.market = market;
    scratch = new double[market.loads.length];
    resources = new int[scratch.length];
    amounts = new double[scratch.length];
  }

  /**
   * Moves load in the market by Newton steps, safeguarded by a bracket, and returns the share that
   * moved, from 0 to {@code available}.
   */
  double move(Option from, Option to, double available) {
    subtract(to, from);
    double ownCost = to.cost - from.cost;
    double derivative = ownCost;
    double curvature = 0;
    for (int i = 0; i < count; i++) {
      derivative += amounts[i] * market.prices[resources[i]];
      curvature += amounts[i] * amounts[i] * market.slopes[resources[i]];
    }
    if (derivative >= 0) {
      return 0;
    }
    double tolerance = -PRECISION * derivative;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double moved = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double next = Math.min(available, moved - (step == 0 ? OMEGA : 1) * derivative / curvature);
      if (!(next > low && next < high)) {
        next = (low + Math.min(high, available)) / 2;
      }
      derivative = ownCost;
      curvature = 0;
      for (int i = 0; i < count; i++) {
        derivative += amounts[i] * market.add(resources[i], (next - moved) * amounts[i]);
        curvature += amounts[i] * amounts[i] * market.slopes[resources[i]];
      }
      moved = next;
      if (Math.abs(derivative) <= tolerance || (derivative < 0 && moved == available)) {
        break;
      }
      if (derivative < 0) {
        low = moved;
      } else {
        high = moved;
      }
    }
    return moved;
  }

  private void subtract(Option plus, Option minus) {
    plus.addTo(scratch, 1);
    minus.addTo(scratch, -1);
    count = 0;
    collect(plus);
    collect(minus);
  }

  private void collect(Option option) {
    for (int r : option.resources) {
      if (scratch[r] != 0) {
        resources[count] = r;
        amounts[count++] = scratch[r];
        scratch[r] = 0;
      }
    }
  }
}
