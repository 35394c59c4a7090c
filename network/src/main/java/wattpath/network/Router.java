package wattpath.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wattpath.engine.BellNumber;
import wattpath.engine.InfeasibleException;
import wattpath.engine.Monomial;
import wattpath.engine.RoundingReport;
import wattpath.engine.Run;

/**
 * Routes demands for least power, and proves how far from optimal the answer can be.
 *
 * <p>The method is section 7 of Bampis, Kononov, Letsios, Lucarelli and Sviridenko, "Energy
 * Efficient Scheduling and Routing via Randomized Rounding", Journal of Scheduling 21(1), 2018: let
 * demands split, solve that convex program, and draw one path per demand with its share as the
 * probability. A local search then improves the best draw, and {@link RoutingChecker} checks it.
 * The problem is NP-hard; a round of the relaxation takes one shortest-path tree per source.
 */
public final class Router {
  private Router() {}

  /** Routes with the default options. */
  public static RoutingResult route(RoutingProblem problem) {
    return route(problem, RoutingOptions.defaults());
  }

  /**
   * Returns a checked routing with its lower bound.
   *
   * @throws IllegalArgumentException if a demand names an unknown node, or power overflows a double
   * @throws InfeasibleException if a demand has no path, or, as an {@link OverloadException}, if
   *     the traffic does not fit
   */
  public static RoutingResult route(RoutingProblem problem, RoutingOptions options) {
    try (Run run = new Run(options.settings())) {
      Instance instance = prepare(problem);
      Solved solved =
          ConvexRouter.solve(instance, options, Incumbent.of(instance, options.warmStart()), run);
      if (solved.feasible()) {
        return result(solved, run);
      }
      Congestion congestion = new Congestion(solved, options, run);
      RoutingResult result = result(congestion.solve(options, run), run);
      if (congestion.fits()) {
        return result;
      }
      throw congestion.explain(result, solved);
    }
  }

  /**
   * Solves only the relaxation, with every link awake.
   *
   * @throws InfeasibleException if a demand has no path, or even split traffic cannot fit
   */
  public static FractionalRouting relax(RoutingProblem problem, RoutingOptions options) {
    try (Run run = new Run(options.settings())) {
      Instance instance = prepare(problem);
      Relaxed relaxed =
          ConvexRouter.relax(instance, options, Incumbent.of(instance, options.warmStart()), run);
      if (relaxed.infeasible()) {
        throw new InfeasibleException(
            "the traffic cannot fit within the maximum utilization, even if demands split (proven)",
            true);
      }
      return Views.fractional(instance, relaxed, Warnings.ofRelaxation(instance, relaxed, run));
    }
  }

  private static Instance prepare(RoutingProblem problem) {
    Instance instance = Instance.of(problem);
    instance.requireFinitePower();
    Reachability.require(instance);
    return instance;
  }

  private static RoutingResult result(Solved solved, Run run) {
    Instance instance = solved.instance();
    RoutingProblem problem = instance.problem;
    Routing routing = Views.routing(instance, solved.paths());
    double idle = instance.idlePower();
    double lowerBound = solved.bound() + idle;
    RoutingChecker.check(problem, routing, lowerBound);
    List<String> warnings = new ArrayList<>(Warnings.ofRelaxation(instance, solved.relaxed(), run));
    FractionalRouting fractional =
        Views.fractional(instance, solved.relaxed(), List.copyOf(warnings));
    warnings.addAll(Warnings.ofLoad(problem, routing.flow()));
    RoundingReport rounding =
        new RoundingReport(
            solved.trialCosts().stream().map(cost -> cost + idle).toList(), guarantee(instance));
    // The checker allows the bound a hair above the power, which is round-off.
    return new RoutingResult(
        problem,
        routing,
        Math.min(lowerBound, routing.flow().power()),
        fractional,
        rounding,
        Views.flow(instance, solved.rounded()),
        BaselineRouter.of(instance, run),
        warnings,
        solved.seconds());
  }

  /** The paper's ratio needs equal demands, and neither capacities nor idle power. */
  private static @Nullable Double guarantee(Instance instance) {
    if (instance.demands.commonVolume == 0
        || instance.limited()
        || instance.idlePower() > 0
        || instance.problem.constraints().sleep()) {
      return null;
    }
    double alpha = 1;
    for (Monomial curve : instance.curves) {
      alpha = Math.max(alpha, curve.alpha());
    }
    return BellNumber.of(alpha);
  }
}
