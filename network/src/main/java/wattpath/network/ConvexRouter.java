package wattpath.network;

import java.util.List;
import wattpath.engine.Dive;
import wattpath.engine.GradientMaster;
import wattpath.engine.LinearMaster;
import wattpath.engine.Master;
import wattpath.engine.Mix;
import wattpath.engine.Option;
import wattpath.engine.Relaxation;
import wattpath.engine.Rounding;
import wattpath.engine.Run;
import wattpath.engine.StageSeconds;

/** Relaxes, rounds and polishes a routing on a fixed set of awake links. */
final class ConvexRouter {
  private static final GradientMaster.Tuning TUNING = new GradientMaster.Tuning(4, 0.05, 0, 5);

  /** Under a time limit, the relaxation leaves the rest of the time to the later stages. */
  private static final double RELAX_TIME_SHARE = 0.7;

  /** The gap at which a small instance is relaxed and polished, to reach and prove its optimum. */
  private static final double EXACT_GAP = 1e-6;

  private static final int MAX_ROUNDS = 500;
  private static final int MAX_EXACT_ROUNDS = 20;

  private ConvexRouter() {}

  /** Solves the relaxation. Every demand must have a path. */
  static Relaxed relax(Instance instance, RoutingOptions options, Incumbent incumbent, Run run) {
    double started = run.seconds();
    PathProblem problem = PathProblem.relaxing(instance, options.relaxation());
    Mix<Option> mix = new Mix<>(problem.items());
    for (int demand = 0; !incumbent.isEmpty() && demand < mix.items(); demand++) {
      int[] path = incumbent.usablePath(instance, demand);
      if (path != null) {
        mix.offer(demand, instance.option(demand, path));
      }
    }
    // The gradient master is the faster one on every case measured, so it is also the automatic
    // one.
    boolean linear = options.solver() == RoutingOptions.Solver.LP;
    Master master =
        linear
            ? new LinearMaster<>(problem, mix, run)
            : new GradientMaster<>(problem, mix, run, TUNING);
    Relaxation.Outcome outcome = Relaxation.solve(problem, mix, master, run, MAX_ROUNDS);
    if (linear) {
      FlowDecomposition.apply(instance, mix);
    }
    return new Relaxed(
        mix, outcome, outcome.report().bound() > problem.maxCost(), run.seconds() - started);
  }

  /** Runs every stage, with the run's settings. Every demand must have a path. */
  static Solved solve(Instance instance, RoutingOptions options, Incumbent incumbent, Run run) {
    Relaxed relaxed =
        relax(instance, options, incumbent, run.part(run.settings(), RELAX_TIME_SHARE));

    double roundingStarted = run.seconds();
    Rounding.Outcome<Option> rounding =
        Rounding.draw(relaxed.mix(), new TrialCost(instance, relaxed.mix()), run);
    int[][] rounded = paths(rounding.best());

    double polishStarted = run.seconds();
    boolean polish = run.settings().polish() && !relaxed.infeasible();
    boolean tight = options.relaxation() == RoutingOptions.Relaxation.TIGHT;
    boolean exact = polish && tight && Polisher.aimsAtOptimum(instance, incumbent);
    Run polishRun =
        exact
            ? run.part(run.settings().withGap(Math.min(EXACT_GAP, run.settings().gap())), 1)
            : run;
    Relaxed basis = exact ? tighten(instance, relaxed, polishRun) : relaxed;
    double bound =
        Granularity.roundUp(instance, Math.max(relaxed.report().bound(), basis.report().bound()));
    Polisher polisher = new Polisher(instance, incumbent, rounded, bound, polishRun);
    // A routing that breaks a limit is no answer, so it is searched on even without a polish.
    if (polish || (!relaxed.infeasible() && !polisher.best().costs.feasible())) {
      polisher.settleSplitDemands(basis.mix());
      polisher.dive(
          new Dive<>(
              resumed(instance, basis),
              basis.mix(),
              TUNING,
              demand -> instance.demands.volumes[demand]));
      polisher.anneal(basis.mix());
    }
    Assignment best = polisher.best();
    if (polish && tight && incumbent.isEmpty() && best.costs.feasible()) {
      bound =
          Math.max(
              bound,
              Granularity.roundUp(
                  instance, LargeDemandBound.of(instance, relaxed, best.cost(), run)));
    }
    StageSeconds seconds =
        new StageSeconds(
            relaxed.seconds(), polishStarted - roundingStarted, run.seconds() - polishStarted);
    return new Solved(
        instance,
        relaxed,
        rounding.costs(),
        rounded,
        best.paths(),
        best.costs.feasible(),
        best.cost(),
        bound,
        seconds);
  }

  static int[][] paths(List<Option> options) {
    int[][] paths = new int[options.size()][];
    for (int demand = 0; demand < paths.length; demand++) {
      paths[demand] = options.get(demand).resources();
    }
    return paths;
  }

  /** Goes on with a copy of a relaxation, to the gap of the run. */
  private static Relaxed tighten(Instance instance, Relaxed relaxed, Run run) {
    if (relaxed.report().gap() <= run.settings().gap()) {
      return relaxed;
    }
    PathProblem problem = resumed(instance, relaxed);
    Mix<Option> mix = relaxed.mix().copy();
    Master master = new GradientMaster<>(problem, mix, run, TUNING);
    return new Relaxed(
        mix, Relaxation.solve(problem, mix, master, run, MAX_EXACT_ROUNDS), false, 0);
  }

  private static PathProblem resumed(Instance instance, Relaxed relaxed) {
    return PathProblem.relaxing(instance, RoutingOptions.Relaxation.TIGHT)
        .startingAt(relaxed.outcome().prices());
  }
}
