package wattpath.sim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code generate} and {@code convert} share. */
final class ExportFlags {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "csv, graphml, json (node-link) or demands-csv. Default: by the file's extension.")
  @Nullable String to;

  @Option(
      names = "--demands-output",
      paramLabel = "FILE",
      description = "Write the demands here, as CSV. Only json holds them beside the topology.")
  @Nullable Path demandsOutput;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the generators. Default: 1.")
  long seed = 1;

  @Mixin QuietFlag quiet = new QuietFlag();

  /** Checks that neither file is among the inputs, and returns the writer. */
  Export open(Console console, Path output, @Nullable String... inputs) {
    for (String input : inputs) {
      if (input != null) {
        Output.requireSpared(input, output);
        Output.requireSpared(input, demandsOutput);
      }
    }
    return new Export(console, quiet.on);
  }
}
