/**
 * Relax, round and polish, for any problem in which each item takes one option and options put load
 * on resources with convex power curves. The engine knows no graph and no job.
 *
 * <p>Programs that call Wattpath need only {@link wattpath.engine.Settings}, {@link
 * wattpath.engine.Progress}, the reports and the exceptions. The other types are for putting a kind
 * of problem on the engine, as routing and scheduling do.
 */
@NullMarked
package wattpath.engine;

import org.jspecify.annotations.NullMarked;
