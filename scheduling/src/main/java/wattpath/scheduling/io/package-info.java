/**
 * Scheduling instances from files and generators, and back to JSON. Start at {@link
 * wattpath.scheduling.io.InstanceReader}.
 */
@NullMarked
package wattpath.scheduling.io;

import org.jspecify.annotations.NullMarked;
