package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line inside the test's process. */
public record Run(int exitCode, String out, String err) {
  /** Runs {@code wattpath} with the arguments' string forms, so paths and numbers may be passed. */
  public static Run of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(out, err, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns a file of the repository. */
  public static Path root(String relative) {
    return Path.of(System.getProperty("wattpath.root"), relative);
  }

  /** Returns a file of the public data, and skips the test where that is absent. */
  public static Path shared(String relative) {
    Path directory = Path.of(System.getProperty("wattpath.shared"));
    assumeTrue(Files.isDirectory(directory), "no public data at " + directory);
    return directory.resolve(relative);
  }

  /** Asserts exit code 0. */
  public Run succeeds() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  /** Asserts the exit code, and an error without a stack trace that holds each of the parts. */
  public void fails(int code, String... parts) {
    assertThat(exitCode).as(err).isEqualTo(code);
    assertThat(err).containsOnlyOnce("error: ").doesNotContain("Exception", "\tat ");
    for (String part : parts) {
      assertThat(err).contains(part);
    }
  }

  /** Asserts exit code 0 and parses stdout. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(succeeds().out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("stdout is not JSON", e);
    }
  }
}
