/**
 * A network over time and under failures: {@link wattpath.sim.series.Simulation} routes a series of
 * traffic matrices, and {@link wattpath.sim.series.FailureSweep} fails each link in turn.
 */
@NullMarked
package wattpath.sim.series;

import org.jspecify.annotations.NullMarked;
