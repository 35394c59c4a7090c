package wattpath.network;

import java.util.Arrays;
import java.util.Objects;
import wattpath.engine.Dive;
import wattpath.engine.Mix;
import wattpath.engine.Monomial;
import wattpath.engine.Option;
import wattpath.engine.Polish;
import wattpath.engine.Run;

/**
 * Improves a rounding: by dives on the fractional solution, then by annealing from the best so far.
 *
 * <p>It stops once the power is within the run's gap of the bound. A small instance with equal
 * demands is worth solving exactly, because its relaxation nearly always has a whole solution.
 * Effort is counted in arcs looked at, so the answer does not depend on the machine.
 */
final class Polisher {
  /** Up to this size, an instance is small. */
  private static final long SMALL = 60_000;

  private static final long DIVE_WORK = 300_000_000;
  private static final int DIVES = 3;
  private static final int SMALL_DIVES = 12;

  private static final long MAX_ANNEAL_WORK = 40_000_000;
  private static final long ANNEAL_WORK_PER_DEMAND = 60_000;
  private static final long FIRST_CYCLE_PER_DEMAND = 2000;
  private static final int FAILED_CYCLES = 3;

  /** A warm start is one of many solves in a row, and gets this much less effort. */
  private static final int WARM_DISCOUNT = 10;

  /** The temperatures of a cycle, in units of {@link #imbalanceCost}. */
  private static final double HOT = 0.2;

  private static final double COLD = 0.03;

  private final Instance instance;
  private final Incumbent incumbent;
  private final Run run;
  private final double target;
  private Assignment best;

  /** Starts from the better of the rounding and the incumbent, each brought within the limits. */
  Polisher(Instance instance, Incumbent incumbent, int[][] rounded, double bound, Run run) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.run = run;
    target = bound * (1 + run.settings().gap());
    best = repaired(rounded);
    if (!incumbent.isEmpty()) {
      int[][] kept = new int[rounded.length][];
      Arrays.setAll(
          kept,
          demand ->
              Objects.requireNonNullElse(incumbent.usablePath(instance, demand), rounded[demand]));
      consider(kept);
    }
  }

  /** Returns true if an instance is worth solving exactly. */
  static boolean aimsAtOptimum(Instance instance, Incumbent incumbent) {
    return instance.demands.commonVolume > 0
        && incumbent.isEmpty()
        && instance.pricingWork() <= SMALL;
  }

  Assignment best() {
    return best;
  }

  /**
   * Gives each demand that was split its best path, which is often all that a large instance needs.
   */
  void settleSplitDemands(Mix<Option> mix) {
    for (int demand = 0; demand < mix.items() && !run.expired(); demand++) {
      if (mix.hasChoice(demand)) {
        best.improve(demand);
      }
    }
  }

  void dive(Dive<Option> dive) {
    long affordable = DIVE_WORK / instance.pricingWork();
    int pricings = (int) Math.min(affordable, Dive.pricingsWanted());
    int wanted = !incumbent.isEmpty() ? 1 : instance.pricingWork() <= SMALL ? SMALL_DIVES : DIVES;
    long dives = Math.max(1, Math.min(wanted, affordable / Dive.pricingsWanted() / 2));
    for (int index = 0; index < dives && !done() && !run.expired(); index++) {
      // The largest demand always goes first, so only a draw makes it try its other paths.
      boolean draw = index > 0 && instance.demands.commonVolume == 0;
      consider(ConvexRouter.paths(dive.round(pricings, draw, run.random("dive", index), run)));
    }
  }

  void anneal(Mix<Option> mix) {
    if (done()) {
      return;
    }
    int demands = instance.demands.count();
    int discount = incumbent.isEmpty() || !best.costs.feasible() ? 1 : WARM_DISCOUNT;
    long most = Math.min(MAX_ANNEAL_WORK, ANNEAL_WORK_PER_DEMAND * demands / discount);
    long first = Math.min(FIRST_CYCLE_PER_DEMAND * demands / discount, most / 8);
    double unit = imbalanceCost();
    Polish.improve(
        new PathMoves(best, mix),
        new Polish.Plan(target, first, most, FAILED_CYCLES, HOT * unit, COLD * unit),
        run);
  }

  private boolean done() {
    return best.costs.feasible() && best.cost() <= target;
  }

  private void consider(int[][] paths) {
    Assignment other = repaired(paths);
    boolean feasible = other.costs.feasible();
    if (feasible == best.costs.feasible() ? other.cost() <= best.cost() : feasible) {
      best = other;
    }
  }

  private Assignment repaired(int[][] paths) {
    Assignment assignment = new Assignment(instance, incumbent, paths);
    if (instance.limited() && paths.length > 0) {
      Repair.apply(instance, assignment);
    }
    return assignment;
  }

  /** Returns the mean power that an average demand wastes on a link that it puts out of balance. */
  private double imbalanceCost() {
    double volume = instance.demands.totalVolume / instance.demands.count();
    double sum = 0;
    int loaded = 0;
    for (int resource = 0; resource < instance.curves.length; resource++) {
      double load = best.costs.load(resource);
      if (load > 0) {
        Monomial curve = instance.curves[resource];
        double centre = Math.max(load, volume);
        sum +=
            curve.power(centre + volume) - 2 * curve.power(centre) + curve.power(centre - volume);
        loaded++;
      }
    }
    return Math.max(0, sum / loaded);
  }
}
