package wattpath.sim.cli;

import picocli.CommandLine.Option;

/** The {@code --quiet} flag. */
final class QuietFlag {
  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean on;
}
