/**
 * Speed scaling: which job runs where, when and how fast, so that every deadline is met with the
 * least energy. Start at {@link wattpath.scheduling.Scheduler}.
 */
@NullMarked
package wattpath.scheduling;

import org.jspecify.annotations.NullMarked;
