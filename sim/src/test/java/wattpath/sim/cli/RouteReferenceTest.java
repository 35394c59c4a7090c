package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routes the public cases with default flags, against values from other solvers. */
class RouteReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "1755, 1755-unit30, 1.62, 159.182142, 1e-8",
    "1755, 1755-unit30, 2, 174, 0",
    "1755, 1755-unit30, 3, 219, 0",
    "1755, 1755-unit300, 1.62, 4221.879655, 0.002",
    "1755, 1755-unit300, 2, 8923, 0.002",
    "1755, 1755-unit300, 3, 68845, 0.002",
    "3257, 3257-unit1000, 2, 52643, 0.002"
  })
  void equalDemandsMeetTheLinearProgram(
      int system, String name, double alpha, double lp, double slack) {
    JsonNode result =
        route(
            Run.shared("data/rocketfuel/" + system + "/weights.intra"),
            "--demands",
            Run.shared("cases/routing/" + name + ".csv"),
            "--alpha",
            alpha);
    assertThat(result.get("lowerBound").asDouble()).isBetween(lp * 0.9998, lp * (1 + 1e-8));
    assertThat(result.get("power").asDouble()).isBetween(lp * (1 - 1e-8), lp * (1 + slack));
  }

  /** The last figure is how far above the relaxation moves of single demands leave the power. */
  @ParameterizedTest
  @CsvSource({
    "polska, 2, 66, 1.5969543e7, 0.0093",
    "geant, 2, 462, 1.0293899e12, 0.022",
    "germany50, 2, 662, 457229.42, 0.0044"
  })
  void sndlibBeatsSingleMoves(
      String name, double alpha, int routes, double relaxation, double slack) {
    JsonNode result = route(Run.shared("data/sndlib/" + name + ".xml"), "--alpha", alpha);
    requireNear(result, routes, relaxation, slack);
  }

  @ParameterizedTest
  @CsvSource({"rf1755, 2, 7441, 1.4813146e15", "rf1221, 2, 10593, 8.738126e14"})
  void repetitaMeetsTheRelaxation(String name, double alpha, int routes, double relaxation) {
    String stem = Run.shared("data/repetita/" + name + "_real_hard").toString();
    JsonNode result = route(stem + ".graph", "--demands", stem + ".demands", "--alpha", alpha);
    requireNear(result, routes, relaxation, 0.0002);
  }

  @Test
  void theLpSolverReachesTheSameValue() {
    JsonNode result =
        route(
            Run.shared("data/rocketfuel/1755/weights.intra"),
            "--demands",
            Run.shared("cases/routing/1755-unit30.csv"),
            "--solver",
            "lp");
    assertThat(result.at("/relaxation/bound").asDouble()).isBetween(174 * 0.9998, 174 + 1e-6);
  }

  private static void requireNear(JsonNode result, int routes, double relaxation, double slack) {
    assertThat(result.get("routes")).hasSize(routes);
    assertThat(result.get("lowerBound").asDouble()).isGreaterThanOrEqualTo(relaxation * 0.9998);
    assertThat(result.get("power").asDouble())
        .isBetween(relaxation * (1 - 1e-5), relaxation * (1 + slack));
  }

  private static JsonNode route(Object... args) {
    return Run.of(Stream.concat(Stream.of("route", "--json", "-"), Stream.of(args)).toArray())
        .json();
  }
}
