package wattpath.engine;

import org.jspecify.annotations.Nullable;

/**
 * One way to serve an item: a cost of its own, and load on some resources. Immutable by convention:
 * the arrays are shared, never copied. A problem may extend it with what it needs to read an option
 * back.
 */
public class Option {
  final double cost;
  final int[] resources;
  final double scale;
  final double @Nullable [] amounts;

  /** Makes an option that puts the same amount on each of its resources, which are distinct. */
  public Option(double cost, int[] resources, double amount) {
    this.cost = cost;
    this.resources = resources;
    this.scale = amount;
    this.amounts = null;
  }

  /** Makes an option that puts {@code amounts[i]} on {@code resources[i]}, which are distinct. */
  public Option(double cost, int[] resources, double[] amounts) {
    this.cost = cost;
    this.resources = resources;
    this.scale = 1;
    this.amounts = amounts;
  }

  public final double cost() {
    return cost;
  }

  public final int[] resources() {
    return resources;
  }

  /** Returns the load on {@code resources()[position]}. */
  public final double amount(int position) {
    return amounts == null ? scale : amounts[position];
  }

  /** Returns the option's own cost plus the price of its load. */
  public final double costAt(double[] prices) {
    double sum = 0;
    if (amounts == null) {
      for (int resource : resources) {
        sum += prices[resource];
      }
    } else {
      for (int i = 0; i < resources.length; i++) {
        sum += amounts[i] * prices[resources[i]];
      }
    }
    return cost + scale * sum;
  }

  /** Adds a multiple of this option's load to {@code loads}. */
  public final void addTo(double[] loads, double times) {
    for (int i = 0; i < resources.length; i++) {
      loads[resources[i]] += times * amount(i);
    }
  }
}
