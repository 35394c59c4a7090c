package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code sweep} command. */
@Command(name = "sweep", description = "Run a whole study from a plan.")
final class SweepCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("sweep is not built yet");
  }
}
