package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code view} command. */
@Command(name = "view", description = "Draw a result.")
final class ViewCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("view is not built yet");
  }
}
