package wattpath.network;

import java.util.Arrays;
import java.util.Objects;
import wattpath.engine.GradientMaster;
import wattpath.engine.LinearMaster;
import wattpath.engine.Master;
import wattpath.engine.Mix;
import wattpath.engine.Option;
import wattpath.engine.Polish;
import wattpath.engine.Relaxation;
import wattpath.engine.Rounding;
import wattpath.engine.Run;
import wattpath.engine.StageSeconds;

/** Relaxes, rounds and polishes a routing on a fixed set of awake links. */
final class ConvexRouter {
  private static final GradientMaster.Tuning TUNING = new GradientMaster.Tuning(4, 0.05, 0, 5);

  /** Under a time limit, the relaxation leaves the rest of the time to the later stages. */
  private static final double RELAX_TIME_SHARE = 0.7;

  private static final int MAX_ROUNDS = 2000;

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
    double bound = Granularity.roundUp(instance, relaxed.report().bound());

    double roundingStarted = run.seconds();
    Rounding.Outcome<Option> rounding =
        Rounding.draw(relaxed.mix(), new TrialCost(instance, relaxed.mix()), run);
    int[][] rounded = rounding.best().stream().map(Option::resources).toArray(int[][]::new);

    double polishStarted = run.seconds();
    Assignment assignment = start(instance, incumbent, rounded);
    // A routing that breaks a limit is no answer, so it is searched on even without a polish.
    if (!relaxed.infeasible()
        && assignment.demands() > 0
        && (run.settings().polish() || !assignment.costs.feasible())) {
      Polish.improve(
          new PathMoves(assignment, relaxed.mix()),
          PolishPlans.of(instance, assignment, bound, run.settings()),
          run);
    }
    StageSeconds seconds =
        new StageSeconds(
            relaxed.seconds(), polishStarted - roundingStarted, run.seconds() - polishStarted);
    return new Solved(
        instance,
        relaxed,
        rounding.costs(),
        rounded,
        assignment.paths(),
        assignment.costs.feasible(),
        assignment.cost(),
        bound,
        seconds);
  }

  /** Returns the better of the rounding and the incumbent, each brought within the limits. */
  private static Assignment start(Instance instance, Incumbent incumbent, int[][] rounded) {
    Assignment fresh = repaired(instance, incumbent, rounded);
    if (incumbent.isEmpty()) {
      return fresh;
    }
    int[][] kept = new int[rounded.length][];
    Arrays.setAll(
        kept,
        demand ->
            Objects.requireNonNullElse(incumbent.usablePath(instance, demand), rounded[demand]));
    Assignment old = repaired(instance, incumbent, kept);
    if (old.costs.feasible() != fresh.costs.feasible()) {
      return old.costs.feasible() ? old : fresh;
    }
    return old.cost() <= fresh.cost() ? old : fresh;
  }

  private static Assignment repaired(Instance instance, Incumbent incumbent, int[][] paths) {
    Assignment assignment = new Assignment(instance, incumbent, paths);
    if (instance.limited() && paths.length > 0) {
      Repair.apply(instance, assignment);
    }
    return assignment;
  }
}
