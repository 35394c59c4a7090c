/** The {@code wattpath} command line. Each command is one {@code Subcommand}. */
@NullMarked
package wattpath.sim.cli;

import org.jspecify.annotations.NullMarked;
