package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code schedule} command. */
@Command(name = "schedule", description = "Schedule jobs for the least energy.")
final class ScheduleCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("schedule is not built yet");
  }
}
