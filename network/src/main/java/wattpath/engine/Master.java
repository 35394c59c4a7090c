package wattpath.engine;

/** The half of column generation that shares each item among the options it has. */
public interface Master {
  /** Takes up the mix, in which every item has an option by now. */
  void start();

  /** Returns the resource prices, none negative, that the shares imply. Not to be changed. */
  double[] prices();

  /** Returns the cost of the mix, with any load beyond a limit charged at its price. */
  double value();

  /** Returns the largest fraction by which a load exceeds its limit, or 0. */
  double overload();

  /**
   * Moves the shares towards the best that the present options allow.
   *
   * @param slack the distance from the value down to the bound at the present prices, which says
   *     how much precision is worth having
   */
  void improve(double slack);
}
