package wattpath.sim.cli;

import java.io.IOException;

/** A command of {@code wattpath}: a picocli {@code @Command} with a constructor of no arguments. */
interface Subcommand {
  /** Does the work. A failure is thrown, and {@link Failure} turns it into a message and a code. */
  void run(Console console) throws IOException;
}
