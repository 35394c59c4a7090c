package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpListsTheCommandsWithExamples() {
    assertThat(Run.of("--help").succeeds().out()).contains("route", "schedule", "Examples:");
  }

  @Test
  void printsTheVersion() {
    assertThat(Run.of("--version").succeeds().out()).startsWith("wattpath ");
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    Run.of("rout").fails(2, "unknown command rout; did you mean route?");
  }

  @Test
  void outOfMemorySaysHowToRaiseTheHeap() {
    Failure failure = Failure.of(new IllegalStateException(new OutOfMemoryError()));
    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.message()).contains("JAVA_OPTS=-Xmx");
  }
}
