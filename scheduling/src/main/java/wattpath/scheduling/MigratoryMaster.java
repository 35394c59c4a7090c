package wattpath.scheduling;

import java.util.Arrays;
import java.util.List;
import wattpath.engine.Master;
import wattpath.engine.Run;

/**
 * Shares each cell among matchings, with the speeds always the best for the times, so that every
 * point on the way is a schedule.
 *
 * <p>A step in a cell moves time from the lightest matching of its mix to the heaviest of all: a
 * pairwise Frank-Wolfe step that needs no list of the matchings (Garber and Meshi, NeurIPS 2016).
 * The two differ in disjoint alternating paths and cycles, and each of those gets its own step
 * length, so that one nearly linear processor does not hold back the others.
 */
final class MigratoryMaster implements Master {
  /** Sweeps in a round. Those after the first visit only the cells that wasted much. */
  private static final int SWEEPS = 6;

  private final MigratoryProblem problem;
  private final TaskTable tasks;
  private final MigratorySpeeds speeds;
  private final List<MigratoryCell> cells;
  private final Run run;
  private final Matching heaviest;
  private final MigratoryFace face;
  private final Matching lightest;
  private final MigratoryExchange exchange;
  private final boolean[] visited;
  private final double[] waste;
  private final double[] prices;
  private double value;

  /** Makes a master that works on the given cells, in which every job has some time. */
  MigratoryMaster(
      MigratoryProblem problem, MigratorySpeeds speeds, List<MigratoryCell> cells, Run run) {
    this.problem = problem;
    this.speeds = speeds;
    this.cells = cells;
    this.run = run;
    tasks = problem.tasks;
    heaviest = new Matching(tasks);
    face = new MigratoryFace(tasks);
    lightest = face.matching;
    exchange = new MigratoryExchange(tasks, speeds);
    visited = new boolean[tasks.processors()];
    waste = new double[cells.size()];
    prices = new double[tasks.jobs()];
  }

  /** Sums the times afresh, which also clears the round-off of the steps. */
  @Override
  public void start() {
    Arrays.fill(speeds.times, 0);
    for (MigratoryCell cell : cells) {
      for (int position = 0; position < cell.size(); position++) {
        speeds.times[cell.task(position)] += cell.time(position);
      }
    }
    for (int job = 0; job < prices.length; job++) {
      speeds.solve(job);
      speeds.publish(job);
      prices[job] = speeds.dualPrice(job);
    }
    value = speeds.energy();
  }

  @Override
  public double[] prices() {
    return prices;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double overload() {
    return 0;
  }

  @Override
  public void improve(double slack) {
    double negligible = 0.01 * run.settings().gap() * value / cells.size();
    double much = Math.min(slack, value) / cells.size();
    Arrays.fill(waste, Double.POSITIVE_INFINITY);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int cell = 0; cell < waste.length && !run.expired(); cell++) {
        if (waste[cell] > Math.max(negligible, 0.1 * much)) {
          waste[cell] = step(cell, negligible);
          // A step serves about one task on each processor, and a long cell holds many more.
          int more = cells.get(cell).size() / tasks.processors() - 1;
          while (more > 0 && step(cell, much) > much && !run.expired()) {
            more--;
          }
        }
      }
    }
    start();
  }

  /** Returns how much less than its best the cell earned before the step. */
  private double step(int index, double negligible) {
    MigratoryCell cell = cells.get(index);
    double wasted =
        cell.length * problem.match(index, speeds.earnings, heaviest) - cell.weigh(speeds.earnings);
    if (wasted > negligible) {
      face.cheapest(cell, cell.length, speeds.earnings);
      Arrays.fill(visited, false);
      for (int processor = 0; processor < visited.length; processor++) {
        if (!visited[processor]
            && heaviest.atProcessor(processor) != lightest.atProcessor(processor)) {
          exchange.apply(cell, collect(cell, processor));
        }
      }
    }
    return wasted;
  }

  /**
   * Adds to the exchange the alternating path or cycle through a processor, and returns the most
   * time that can move along it.
   */
  private double collect(MigratoryCell cell, int processor) {
    if (visited[processor]) {
      return Double.POSITIVE_INFINITY;
    }
    visited[processor] = true;
    int gainer = heaviest.atProcessor(processor);
    int loser = lightest.atProcessor(processor);
    double limit = loser == Matching.NONE ? face.processorSlack(processor) : cell.timeOf(loser);
    if (gainer != Matching.NONE) {
      int left = lightest.ofJob(tasks.job(gainer));
      exchange.add(gainer, left);
      double further =
          left == Matching.NONE
              ? face.jobSlack(tasks.job(gainer))
              : collect(cell, tasks.processor(left));
      limit = Math.min(limit, further);
    }
    if (loser != Matching.NONE) {
      int joined = heaviest.ofJob(tasks.job(loser));
      if (joined == Matching.NONE) {
        exchange.add(Matching.NONE, loser);
      } else {
        limit = Math.min(limit, collect(cell, tasks.processor(joined)));
      }
    }
    return limit;
  }
}
