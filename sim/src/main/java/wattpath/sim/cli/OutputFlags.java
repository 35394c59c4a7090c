package wattpath.sim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where results go. */
final class OutputFlags {
  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the result as JSON; - is stdout.")
  @Nullable Path json;

  @Option(names = "--csv", paramLabel = "DIR", description = "Write the result as CSV tables.")
  @Nullable Path csv;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a self-contained web page.")
  @Nullable Path html;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean quiet;

  /** Checks the destinations. Call it first, so that a bad one does not cost a long solve. */
  Output open(Console console) {
    return new Output(console, json, csv, html, quiet);
  }
}
