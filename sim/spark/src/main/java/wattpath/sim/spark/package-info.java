/** Runs sweeps on Apache Spark. Only the {@code spark} profile builds it. */
@NullMarked
package wattpath.sim.spark;

import org.jspecify.annotations.NullMarked;
