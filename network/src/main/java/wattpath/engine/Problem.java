package wattpath.engine;

import java.util.List;

/**
 * Items that each take one option, at the least total of option costs and resource power.
 *
 * <p>Items come in <em>groups</em> of consecutive numbers that one oracle call prices together, as
 * one shortest-path tree prices all demands of a source.
 *
 * @param <O> the problem's kind of option
 */
public interface Problem<O extends Option> {
  /** Finds cheapest options. Each thread has its own, so it may keep buffers. */
  @FunctionalInterface
  interface Oracle<O extends Option> {
    /**
     * Prices one group. For each of its items, calls {@link Mix#offer} with the cheapest option if
     * {@link Mix#wants} it, and touches no other item.
     *
     * @param prices one per resource, none negative; not to be changed
     * @return a lower bound on the sum, over the group, of each item's cheapest {@link
     *     Option#costAt}. The Lagrangian bound is valid exactly as far as this is.
     */
    double price(int group, double[] prices, Mix<O> mix);
  }

  int items();

  List<Resource> resources();

  Oracle<O> newOracle();

  default int groups() {
    return items();
  }

  /** Returns the first item of a group, and {@link #items()} for the group after the last. */
  default int firstItem(int group) {
    return group;
  }

  /** Returns how many groups a {@link GradientMaster} prices in parallel before it moves any. */
  default int groupsAtOnce() {
    return 1;
  }

  /** Returns the prices at which items that have no option yet get their first. */
  double[] startPrices();

  /** Returns a load that no solution exceeds on any resource. */
  default double maxLoad() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a cost that no feasible solution exceeds. A bound above it proves that there is none.
   */
  default double maxCost() {
    return Double.POSITIVE_INFINITY;
  }
}
