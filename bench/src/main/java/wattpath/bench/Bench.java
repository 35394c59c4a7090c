package wattpath.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The benchmark command. It prints a Markdown table per suite, and fails if answers disagree. */
@CommandLine.Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    description = "Measures Wattpath and its peers. Run nothing else meanwhile.")
final class Bench implements Callable<Integer> {
  private enum Suite {
    STARTUP,
    RELAXATION,
    EQUAL,
    SLEEP,
    SCALE
  }

  @CommandLine.Parameters(
      paramLabel = "SUITE",
      description = "Any of ${COMPLETION-CANDIDATES}; default: all.")
  private List<Suite> suites = List.of(Suite.values());

  @CommandLine.Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "Holds the folders data and cases.")
  private Path data;

  @CommandLine.Option(
      names = "--tap-b",
      paramLabel = "FILE",
      description = "The TAP-B binary, for the relaxation suite.")
  private @Nullable Path tapB;

  @CommandLine.Option(
      names = "--runs",
      description = "Runs of each command that is quick; default: ${DEFAULT-VALUE}.")
  private int runs = 11;

  @CommandLine.Option(names = "--no-peers", description = "Measure Wattpath alone.")
  private boolean alone;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (suites.contains(Suite.RELAXATION) && tapB == null && !alone) {
      System.err.println("The relaxation suite needs --tap-b or --no-peers.");
      return 2;
    }
    Path scratch =
        Files.createTempDirectory(
            Path.of(System.getProperty("wattpath.root"), "bench", "target"), "run");
    Lab lab = new Lab(data.toAbsolutePath(), scratch, runs, !alone);
    for (Suite suite : suites) {
      switch (suite) {
        case STARTUP -> ScaleSuite.startup(lab);
        case RELAXATION -> RelaxationSuite.run(lab, alone ? null : tapB);
        case EQUAL -> EqualSuite.run(lab);
        case SLEEP -> SleepSuite.run(lab);
        case SCALE -> ScaleSuite.run(lab);
      }
    }
    return 0;
  }
}
