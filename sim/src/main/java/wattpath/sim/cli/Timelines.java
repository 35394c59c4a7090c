package wattpath.sim.cli;

import java.util.Set;
import wattpath.sim.series.Step;
import wattpath.viz.Timeline;

/** Hands a simulation to the pictures. */
final class Timelines {
  private Timelines() {}

  static Timeline.Step step(Step step) {
    return new Timeline.Step(
        step.time(),
        step.seconds(),
        step.flow(),
        step.power(),
        step.lowerBound(),
        step.baselinePower(),
        Set.copyOf(step.outage().links()),
        Set.copyOf(step.outage().nodes()),
        step.changes().rerouted(),
        step.overloaded());
  }
}
