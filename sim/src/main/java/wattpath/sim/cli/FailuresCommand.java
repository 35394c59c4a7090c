package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code failures} command. */
@Command(name = "failures", description = "Try every single-link failure.")
final class FailuresCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("failures is not built yet");
  }
}
