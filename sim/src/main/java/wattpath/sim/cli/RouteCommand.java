package wattpath.sim.cli;

import picocli.CommandLine.Command;

/** The {@code route} command. */
@Command(name = "route", description = "Route demands for the least power.")
final class RouteCommand implements Subcommand {
  @Override
  public void run(Console console) {
    throw new UsageException("route is not built yet");
  }
}
