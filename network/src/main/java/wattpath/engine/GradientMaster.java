package wattpath.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A master that moves each item's shares from its dearer options to its cheaper ones, at the prices
 * of the moment.
 *
 * <p>This is path equilibration from traffic assignment (Dafermos and Sparrow, 1969; Jayakrishnan
 * and others, 1994), on the smoothed prices of {@link Market}. It alternates two steps. A
 * <em>pass</em> takes the groups in turn, prices each afresh and lets its items move at once, so
 * that later groups see what earlier ones did. <em>Sweeps</em> then settle the few items that are
 * left with a choice, each in time linear in the differences between their options.
 */
public final class GradientMaster<O extends Option> implements Master {
  /** The loop gets a new bound after this many passes, or once the slack is down to this share. */
  private static final int MAX_PASSES = 6;

  private static final double PASS_GAIN = 0.03;

  /**
   * An item gets a new option only if that saves this many times the mean slack. A few large items
   * can level the prices for all, and every further option slows the sweeps. Kinks and limits need
   * more items to level them, so there the factor is 1.
   */
  private static final double WORTHWHILE = 3;

  /** A pass sees only the worthwhile savings. All savings come to about this many times those. */
  private static final double UNSEEN = 1.5;

  /** A sweep moves only pairs that waste this many times their share of the tolerance. */
  private static final double NEGLIGIBLE = 4;

  /** After a sweep, the pairs that waste this fraction of that are visited this many more times. */
  private static final double LIVELY = 0.2;

  private static final int REVISITS = 6;

  /** Over-relaxation, which speeds the sweeps as it does Gauss-Seidel on a linear system. */
  private static final double OVERSHOOT = 0.5;

  private final Problem<O> problem;
  private final Mix<O> mix;
  private final Run run;
  private final Tuning tuning;
  private final Market market;
  private final Trades trades;
  private final List<Problem.Oracle<O>> oracles;
  private final int[] groupOrder;
  private final int[] undecided;
  private final RandomGenerator random;
  private int undecidedCount;

  /**
   * What suits one kind of problem.
   *
   * @param maxSweeps the most sweeps after a pass
   * @param precision sweeping stops once the shares waste this fraction of the slack
   * @param patience for how many passes an option is kept unused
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
    trades = new Trades(market);
    oracles = Relaxation.oracles(problem, run);
    groupOrder = new int[problem.groups()];
    Arrays.setAll(groupOrder, group -> group);
    undecided = new int[problem.items()];
    // The order of the groups is no choice of the user's, so it does not follow the seed.
    random = new SplittableRandom(0);
  }

  @Override
  public void start() {
    market.ownCost = mix.load(market.loads);
    market.expect(problem.startPrices(), problem.maxLoad());
    market.reprice();
    takeNoOffers();
  }

  @Override
  public double[] prices() {
    return market.prices;
  }

  @Override
  public double value() {
    return market.ownCost + Loads.power(problem.resources(), market.loads, market.prices);
  }

  @Override
  public double overload() {
    return Loads.overload(problem.resources(), market.loads);
  }

  @Override
  public void improve(double slack) {
    double left = Math.min(slack, value());
    double enough = Math.max(PASS_GAIN * left, run.settings().gap() * value());
    for (int pass = 0; pass < MAX_PASSES && !run.expired(); pass++) {
      left = step(left, true);
      if (left <= enough) {
        break;
      }
    }
    takeNoOffers();
  }

  /**
   * Makes one pass, with or without the oracle, and its sweeps. Returns a new estimate of the
   * slack.
   */
  double step(double slack, boolean pricing) {
    if (!market.smooth()) {
      market.recentre();
    }
    mix.ignoreSavingsBelow((market.smooth() ? WORTHWHILE : 1) * slack / mix.items());
    double left = Math.min(slack, Math.max(UNSEEN * pass(pricing), slack / 4));
    sweep(tuning.precision() * left);
    trades.close();
    for (int i = 0; pricing && i < undecidedCount; i++) {
      mix.prune(undecided[i], tuning.patience());
    }
    return left;
  }

  /** Puts all of an item on one option, for good. */
  void commit(int item, O option) {
    for (Column<O> column = mix.head(item); column != null; column = column.next) {
      market.add(column.option, -column.share);
    }
    market.add(option, 1);
    mix.close(item, option);
  }

  /** Options priced all at once crowd the same cheap resources, so the loop's are of no use. */
  private void takeNoOffers() {
    mix.ignoreSavingsBelow(Double.POSITIVE_INFINITY);
  }

  /** Returns what the items wasted, each as the pass came to it. */
  private double pass(boolean pricing) {
    shuffleGroups();
    undecidedCount = 0;

    int batch = problem.groupsAtOnce();
    double waste = 0;
    for (int from = 0; from < groupOrder.length && !run.expired(); from += batch) {
      int count = Math.min(batch, groupOrder.length - from);
      if (pricing) {
        price(from, count);
      }
      for (int i = from; i < from + count; i++) {
        waste += moveItems(groupOrder[i]);
      }
    }
    return waste;
  }

  /** In a fixed order, the same groups would always have the last word, and undo the others'. */
  private void shuffleGroups() {
    for (int i = groupOrder.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int group = groupOrder[other];
      groupOrder[other] = groupOrder[i];
      groupOrder[i] = group;
    }
  }

  private void price(int from, int count) {
    if (count == 1) {
      oracles.get(0).price(groupOrder[from], market.prices, mix);
    } else {
      run.forEach(
          count,
          (i, worker) -> oracles.get(worker).price(groupOrder[from + i], market.prices, mix));
    }
  }

  private double moveItems(int group) {
    int first = trades.count();
    for (int item = problem.firstItem(group), end = problem.firstItem(group + 1);
        item < end;
        item++) {
      if (mix.hasChoice(item)) {
        trades.addItem(Objects.requireNonNull(mix.head(item)), mix.fullest(item));
        undecided[undecidedCount++] = item;
      }
    }
    double waste = 0;
    for (int trade = first; trade < trades.count(); trade++) {
      waste += trades.settle(trade, 0, 0);
    }
    return waste;
  }

  private void sweep(double tolerance) {
    double negligible = NEGLIGIBLE * tolerance / trades.count();
    int[] lively = new int[trades.count()];
    for (int sweep = 0; sweep < tuning.maxSweeps() && !run.expired(); sweep++) {
      double waste = 0;
      int count = 0;
      for (int trade = 0; trade < lively.length; trade++) {
        double own = trades.settle(trade, negligible, OVERSHOOT);
        waste += own;
        if (own > LIVELY * negligible) {
          lively[count++] = trade;
        }
      }
      if (waste <= tolerance) {
        return;
      }
      for (int visit = 0; visit < REVISITS; visit++) {
        revisit(lively, count, negligible);
      }
    }
  }

  private void revisit(int[] lively, int count, double negligible) {
    for (int i = 0; i < count; i++) {
      trades.settle(lively[i], negligible, OVERSHOOT);
    }
  }
}
