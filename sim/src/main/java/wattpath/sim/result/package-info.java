/** Result files: writing them, reading them back, and verifying them from the file alone. */
@NullMarked
package wattpath.sim.result;

import org.jspecify.annotations.NullMarked;
