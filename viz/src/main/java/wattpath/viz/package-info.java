/**
 * Pictures of routings, simulations and schedules: start from {@link wattpath.viz.View}.
 *
 * <p>A result first becomes a scene: plain records that hold every decision about layout, labels,
 * scales and particles. The HTML page draws the scene with d3; the window and the image files draw
 * the same scene with GraphStream.
 */
@NullMarked
package wattpath.viz;

import org.jspecify.annotations.NullMarked;
