package wattpath.engine;

import java.util.Arrays;

/**
 * Pairs of one item's options between which shares can move. Each pair keeps only the resources on
 * which the two differ, in flat arrays, because a sweep visits it many times.
 */
final class Trades {
  private static final int MAX_STEPS = 12;

  /** A line search stops once the difference in cost is down to this fraction. */
  private static final double PRECISION = 0.25;

  private final Market market;
  private final double[] scratch;
  private Column<?>[] firsts = new Column<?>[16];
  private Column<?>[] seconds = new Column<?>[16];
  private double[] ownCosts = new double[16];
  private int[] starts = new int[17];
  // What the second option puts on a resource, less what the first does.
  private int[] resources = new int[64];
  private double[] amounts = new double[64];
  private int count;

  Trades(Market market) {
    this.market = market;
    scratch = new double[market.loads.length];
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  void add(Column<?> first, Column<?> second) {
    reserve(first.option.resources.length + second.option.resources.length);
    firsts[count] = first;
    seconds[count] = second;
    ownCosts[count] = second.option.cost - first.option.cost;
    second.option.addTo(scratch, 1);
    first.option.addTo(scratch, -1);
    starts[count + 1] = collect(first.option, collect(second.option, starts[count]));
    count++;
  }

  /**
   * Moves a share to the cheaper side of a pair, and returns what the dearer side wasted before.
   *
   * @param negligible a pair that wastes no more than this is left as it is
   * @param overshoot how far past equal costs to aim, from 0 to below 1
   */
  double settle(int trade, double negligible, double overshoot) {
    double[] prices = market.prices;
    double difference = ownCosts[trade];
    for (int i = starts[trade], end = starts[trade + 1]; i < end; i++) {
      difference += amounts[i] * prices[resources[i]];
    }
    Column<?> dearer = difference < 0 ? firsts[trade] : seconds[trade];
    double waste = Math.abs(difference) * dearer.share;
    if (waste > negligible) {
      double moved = search(trade, difference, dearer.share, overshoot);
      dearer.share -= moved;
      (difference < 0 ? seconds[trade] : firsts[trade]).share += moved;
      market.ownCost += (difference < 0 ? moved : -moved) * ownCosts[trade];
    }
    return waste;
  }

  /** Moves load by Newton steps, safeguarded by a bracket, and returns the share that moved. */
  private double search(int trade, double difference, double available, double overshoot) {
    int start = starts[trade];
    int end = starts[trade + 1];
    double sign = difference < 0 ? 1 : -1;
    double goal = overshoot * Math.abs(difference);
    double shortfall = goal + Math.abs(difference);
    double tolerance = PRECISION * Math.abs(difference);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double moved = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double curvature = 0;
      for (int i = start; i < end; i++) {
        curvature += amounts[i] * amounts[i] * market.slopes[resources[i]];
      }
      double next = Math.min(available, moved + shortfall / curvature);
      if (!(next > low && next < high)) {
        next = (low + Math.min(high, available)) / 2;
      }
      double change = sign * (next - moved);
      double now = ownCosts[trade];
      for (int i = start; i < end; i++) {
        now += amounts[i] * market.add(resources[i], change * amounts[i]);
      }
      moved = next;
      shortfall = goal - sign * now;
      if (Math.abs(shortfall) <= tolerance || (shortfall > 0 && moved == available)) {
        break;
      }
      low = shortfall > 0 ? moved : low;
      high = shortfall > 0 ? high : moved;
    }
    return moved;
  }

  private int collect(Option option, int from) {
    int end = from;
    for (int resource : option.resources) {
      if (scratch[resource] != 0) {
        resources[end] = resource;
        amounts[end++] = scratch[resource];
        scratch[resource] = 0;
      }
    }
    return end;
  }

  private void reserve(int entries) {
    if (count == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * count);
      seconds = Arrays.copyOf(seconds, 2 * count);
      ownCosts = Arrays.copyOf(ownCosts, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    if (starts[count] + entries > resources.length) {
      resources = Arrays.copyOf(resources, 2 * (starts[count] + entries));
      amounts = Arrays.copyOf(amounts, resources.length);
    }
  }
}
