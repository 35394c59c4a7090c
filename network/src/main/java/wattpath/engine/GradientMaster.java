package wattpath.engine;

/**
 * A master that sweeps the items which have a choice, moving each one's shares from its dearer
 * options to its cheapest at the prices of the moment.
 *
 * <p>This is path equilibration from traffic assignment (Dafermos and Sparrow, 1969; Jayakrishnan
 * and others, 1994), on the smoothed prices of {@link Market}. A sweep is linear in the size of
 * those items' options.
 */
public final class GradientMaster<O extends Option> implements Master {
  private final Problem<O> problem;
  private final Mix<O> mix;
  private final Run run;
  private final Tuning tuning;
  private final Market market;
  private final Shift shift;
  private final int[] active;
  private double ownCost;

  /**
   * What suits one kind of problem.
   *
   * @param maxSweeps the most sweeps between two rounds of pricing
   * @param precision sweeping stops once the shares waste this fraction of the round's slack
   * @param patience for how many rounds an option is kept unused
   * @param firmness passing a limit by all of itself adds this many times the going price; higher
   *     holds the limits sooner, and makes the sweeps converge more slowly
   */
  public record Tuning(int maxSweeps, double precision, int patience, double firmness) {}

  /** Makes a master. The multipliers of the limits start from the problem's start prices. */
  public GradientMaster(Problem<O> problem, Mix<O> mix, Run run, Tuning tuning) {
    this.problem = problem;
    this.mix = mix;
    this.run = run;
    this.tuning = tuning;
    market = new Market(problem.resources(), tuning.firmness());
    shift = new Shift(market);
    active = new int[problem.items()];
  }

  @Override
  public void start() {
    ownCost = mix.load(market.loads);
    market.expect(problem.startPrices());
    market.reprice();
  }

  @Override
  public double[] prices() {
    return market.prices;
  }

  @Override
  public double value() {
    return ownCost + Loads.power(problem.resources(), market.loads, market.prices);
  }

  @Override
  public double overload() {
    return Loads.overload(problem.resources(), market.loads);
  }

  @Override
  public void improve(double slack) {
    if (!market.smooth()) {
      market.recentre();
    }
    int count = 0;
    for (int item = 0; item < active.length; item++) {
      if (mix.hasChoice(item)) {
        active[count++] = item;
      }
    }
    for (int sweep = 0; sweep < tuning.maxSweeps() && !run.expired(); sweep++) {
      double waste = 0;
      for (int i = 0; i < count; i++) {
        waste += equalise(active[i]);
      }
      if (waste <= tuning.precision() * slack) {
        break;
      }
    }
    for (int i = 0; i < count; i++) {
      mix.prune(active[i], tuning.patience());
    }
  }

  /** Returns what the item paid above its cheapest option before the move. */
  private double equalise(int item) {
    Column<O> cheapest = null;
    double least = Double.POSITIVE_INFINITY;
    double paid = 0;
    for (Column<O> column = mix.head(item); column != null; column = column.next) {
      double cost = column.option.costAt(market.prices);
      paid += column.share * cost;
      if (cost < least) {
        least = cost;
        cheapest = column;
      }
    }
    if (cheapest == null || paid <= least) {
      return 0;
    }
    for (Column<O> column = mix.head(item); column != null; column = column.next) {
      if (column != cheapest && column.share > 0) {
        double moved = shift.move(column.option, cheapest.option, column.share);
        column.share -= moved;
        cheapest.share += moved;
        ownCost += moved * (cheapest.option.cost - column.option.cost);
      }
    }
    return paid - least;
  }
}
