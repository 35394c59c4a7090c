package wattpath.engine;

import java.util.List;

/**
 * Loads, and the continuous prices that a gradient method sees at them.
 *
 * <p>Kinks and limits are both handled by the method of multipliers (Bertsekas, <i>Constrained
 * Optimization and Lagrange Multiplier Methods</i>, 1982). A kink becomes a ramp, and a limit adds
 * {@code max(0, multiplier + stiffness * (load - limit))} to the price. {@link #recentre} slides
 * the ramps and multipliers so that today's price would hold exactly at the kink or limit; the
 * fixed point is the optimum of the exact problem, with no need to shrink the ramps to nothing.
 */
final class Market {
  /** The width of a ramp, in steps of its curve. */
  private static final double RAMP = 1;

  final double[] loads;
  final double[] prices;
  final double[] slopes;

  /** The own cost of the options that make the loads. */
  double ownCost;

  private final List<Resource> resources;
  private final Curve[] curves;
  private final double[] limits;
  private final double[] ramps;
  private final double[] offsets;
  private final double[] multipliers;
  private final double[] stiffnesses;
  private final double firmness;
  private final boolean smooth;

  /** Passing a limit by all of itself adds {@code firmness} times the going price. */
  Market(List<Resource> resources, double firmness) {
    this.resources = resources;
    this.firmness = firmness;
    int count = resources.size();
    loads = new double[count];
    prices = new double[count];
    slopes = new double[count];
    curves = new Curve[count];
    limits = new double[count];
    ramps = new double[count];
    offsets = new double[count];
    multipliers = new double[count];
    stiffnesses = new double[count];
    boolean allSmooth = true;
    for (int r = 0; r < count; r++) {
      Resource resource = resources.get(r);
      curves[r] = resource.curve();
      limits[r] = resource.limit();
      ramps[r] = RAMP * curves[r].step();
      stiffen(r);
      allSmooth &= ramps[r] == 0 && !resource.limited();
    }
    smooth = allSmooth;
  }

  /** Returns true if there is no kink and no limit, so that the prices are the exact ones. */
  boolean smooth() {
    return smooth;
  }

  /** Sets the ramps and multipliers as if they had settled at these prices. */
  void expect(double[] startPrices, double maxLoad) {
    for (int r = 0; r < loads.length; r++) {
      if (ramps[r] > 0) {
        offsets[r] =
            ramps[r]
                * rampsBelowPrice(
                    r, Math.min(startPrices[r], curves[r].price(Math.min(limits[r], maxLoad), 0)));
      }
      if (stiffnesses[r] > 0) {
        multipliers[r] = Math.max(0, startPrices[r] - curves[r].price(limits[r], 0));
        stiffen(r);
      }
    }
  }

  /** Adds load to a resource and returns its new price. */
  double add(int r, double amount) {
    double load = loads[r] + amount;
    loads[r] = load;
    double stretched = load + offsets[r];
    double price = curves[r].price(stretched, ramps[r]);
    double slope = curves[r].slope(stretched, ramps[r], price);
    if (stiffnesses[r] > 0) {
      double surcharge = surcharge(r);
      if (surcharge > 0) {
        price += surcharge;
        slope += stiffnesses[r];
      }
    }
    prices[r] = price;
    slopes[r] = slope;
    return price;
  }

  /** Adds a multiple of an option. */
  void add(Option option, double times) {
    ownCost += times * option.cost;
    for (int i = 0; i < option.resources.length; i++) {
      add(option.resources[i], times * option.amount(i));
    }
  }

  /** Recomputes every price, after {@link #loads} was written directly. */
  void reprice() {
    for (int r = 0; r < loads.length; r++) {
      add(r, 0);
    }
  }

  /** Takes a step of the method of multipliers. */
  void recentre() {
    for (int r = 0; r < loads.length; r++) {
      offsets[r] = ramps[r] * curves[r].rampsBelow(loads[r] + offsets[r], ramps[r]);
      if (stiffnesses[r] > 0) {
        multipliers[r] = Math.max(0, surcharge(r));
        stiffen(r);
      }
    }
    reprice();
  }

  private double rampsBelowPrice(int r, double price) {
    Curve curve = curves[r];
    double low = 0;
    double high = (curve.loadAt(price) + curve.step()) * (1 + RAMP);
    for (int halving = 0; halving < 24; halving++) {
      double middle = (low + high) / 2;
      boolean below = curve.price(middle, ramps[r]) < price;
      low = below ? middle : low;
      high = below ? high : middle;
    }
    return curve.rampsBelow(low, ramps[r]);
  }

  private double surcharge(int r) {
    return multipliers[r] + stiffnesses[r] * (loads[r] - limits[r]);
  }

  private void stiffen(int r) {
    stiffnesses[r] =
        firmness * Math.max(multipliers[r], resources.get(r).typicalPrice()) / Math.abs(limits[r]);
  }
}
