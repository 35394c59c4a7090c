package wattpath.network;

import org.jspecify.annotations.Nullable;
import wattpath.engine.Settings;

/**
 * How to solve a routing problem. Start from {@link #defaults()}.
 *
 * @param warmStart an earlier routing to start from, or null
 */
public record RoutingOptions(
    Solver solver, Relaxation relaxation, Settings settings, @Nullable WarmStart warmStart) {
  /** The method that solves the relaxation. */
  public enum Solver {
    /** The faster of the two. */
    AUTO,
    /** A piecewise-linear program over generated paths, in ojAlgo. */
    LP,
    /** Flow shifts between a few paths per demand. */
    GRADIENT
  }

  /** The convex curve that stands in for a link's power while demands may split. */
  public enum Relaxation {
    /**
     * The strongest known: for equal demands, the curve interpolated at multiples of the volume.
     */
    TIGHT,
    /** The paper's {@code max(x, x^alpha)} for equal demands, and the plain curve for others. */
    PAPER
  }

  /**
   * The routing in force, and the price of leaving it. Links are matched by id, demands by their
   * ends and order. The penalties steer the search; they are no part of the power or the bound.
   *
   * @param reroutePenalty the power that a demand must save to leave its path
   * @param flapPenalty the power that a link must save to wake or to fall asleep
   */
  public record WarmStart(Routing previous, double reroutePenalty, double flapPenalty) {
    public WarmStart {
      Require.atLeast("the reroute penalty", reroutePenalty, 0);
      Require.atLeast("the flap penalty", flapPenalty, 0);
    }
  }

  /** Returns the faster solver, the tight relaxation and the default settings. */
  public static RoutingOptions defaults() {
    return new RoutingOptions(Solver.AUTO, Relaxation.TIGHT, Settings.defaults(), null);
  }

  public RoutingOptions withSolver(Solver value) {
    return new RoutingOptions(value, relaxation, settings, warmStart);
  }

  public RoutingOptions withRelaxation(Relaxation value) {
    return new RoutingOptions(solver, value, settings, warmStart);
  }

  public RoutingOptions withSettings(Settings value) {
    return new RoutingOptions(solver, relaxation, value, warmStart);
  }

  public RoutingOptions withWarmStart(@Nullable WarmStart value) {
    return new RoutingOptions(solver, relaxation, settings, value);
  }
}
