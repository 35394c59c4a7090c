package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** Sleep on SNDlib networks, against values from HiGHS and from greedy link removal. */
class SleepCasesTest {
  @Test
  void polskaReachesItsOptimumAndPassesTheLinearBound() {
    JsonNode result = sleep("polska");

    assertThat(result.get("power").asDouble()).isCloseTo(1353.5715, within(1e-6));
    assertThat(result.get("lowerBound").asDouble()).isBetween(1197.97, 1353.5715);
  }

  @Test
  void nobelGermanyBeatsGreedyRemovalAndPassesTheLinearBound() {
    JsonNode result = sleep("nobel-germany");

    assertThat(result.get("power").asDouble()).isLessThan(1729.92);
    assertThat(result.get("lowerBound").asDouble()).isGreaterThan(1475.09);
  }

  private static JsonNode sleep(String name) {
    return Run.of(
            "route",
            Run.shared("cases/routing/" + name + "-sleep.csv"),
            "--demands",
            Run.shared("data/sndlib/" + name + ".xml"),
            "--sleep",
            "--max-utilization",
            1,
            "--json",
            "-")
        .json();
  }
}
