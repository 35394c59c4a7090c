/**
 * Runs a study: a plan is expanded into runs, workers solve them, a journal keeps each row as it
 * comes, and a report is made of them all. The types here serve the command line and Spark.
 */
@NullMarked
package wattpath.sim.sweep;

import org.jspecify.annotations.NullMarked;
