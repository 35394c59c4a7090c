package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java examples against the jar, and holds the API page to them. */
@DisabledOnOs(OS.WINDOWS)
class ApiExamplesIT {
  @TempDir Path scratch;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.root("examples"))) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void thePageShowsTheExampleAndWhatItPrints(Path example) throws Exception {
    Files.copy(example, scratch.resolve(example.getFileName()));
    Files.createSymbolicLink(scratch.resolve("wattpath.jar"), Run.root("sim/target/wattpath.jar"));
    Run run =
        Shell.run(scratch, "\"$JAVA_HOME/bin/java\" -cp wattpath.jar " + example.getFileName());
    assertThat(Run.root("docs/api.md"))
        .content()
        .contains(
            "```java\n"
                + Files.readString(example)
                + "```\n\n```text\n"
                + run.succeeds().out()
                + "```");
  }

  @Test
  void thePageShowsNoOtherCode() throws IOException {
    assertThat(Files.readAllLines(Run.root("docs/api.md")))
        .filteredOn("```java"::equals)
        .hasSameSizeAs(examples());
  }
}
