package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code simulate} command. */
@Command(
    name = "simulate",
    description = "Route a series of traffic matrices and total the energy.")
final class SimulateCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("simulate is not built yet");
  }
}
