package wattpath.viz;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wattpath.network.Demand;
import wattpath.network.Duplex;
import wattpath.network.Flow;
import wattpath.network.LinkLoad;
import wattpath.network.Router;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.network.Topology;

class SceneTest {
  @Test
  void dotsTravelTheChosenPathsInProportionToTheirVolume() {
    Topology line =
        Examples.topology(
            List.of(Examples.at("a", 0, 0), Examples.at("b", 1, 0), Examples.at("c", 2, 0)),
            "a-b",
            "c-b");
    List<Demand> demands = List.of(new Demand("a", "c", 3), new Demand("c", "a", 1));
    RoutingResult result =
        Router.route(RoutingProblem.of(line, demands), RoutingOptions.defaults());
    MapScene map = RoutingScene.of(result, Caption.of("")).map();
    List<Particles.Train> trains = map.frames().get(map.mainFrame()).trains();
    assertThat(trains)
        .extracting(Particles.Train::arcs)
        .containsExactly(List.of(0, 3), List.of(2, 1));
    assertThat(trains.get(0).phases()).hasSize(3 * trains.get(1).phases().size());
  }

  @Test
  void aLongTimelineKeepsAllTotalsAndEvenlySpacedMaps() {
    Topology topology = Examples.random(51, 1);
    Timeline timeline = new Timeline(topology, Duplex.FULL);
    for (int i = 0; i < 4001; i++) {
      double load = i;
      Flow flow =
          new Flow(topology.links().stream().map(l -> new LinkLoad(l, load, 0, 1, false)).toList());
      Instant time = Instant.EPOCH.plusSeconds(900L * i);
      timeline.add(
          new Timeline.Step(time, 900, flow, 1000, 1000, 2000, Set.of(), Set.of(), 0, false));
    }
    TimelineScene scene = TimelineScene.of(timeline, new Caption("", "W", "", 8000));
    assertThat(scene.steps()).hasSize(4001);
    assertThat(scene.stride()).isEqualTo(4);
    assertThat(scene.map().frames())
        .extracting(frame -> frame.links().get(0).load())
        .isEqualTo(IntStream.rangeClosed(0, 1000).mapToObj(i -> 4.0 * i).toList());
    assertThat(scene.map().frames().get(25).title()).isEqualTo("Day 2, 01:00");
    // A kilowatt for 4,001 quarters of an hour.
    assertThat(scene.headline().figures())
        .extracting(Headline.Figure::value)
        .containsExactly("1,000 kWh", "1,000 kWh", "0%", "50%", "10%");
  }

  @Test
  void aSchedulesPowerAddsUpOverProcessors() {
    assertThat(ScheduleScene.of(Examples.schedule(), Examples.CAPTION).power())
        .extracting(level -> level.time() + ": " + level.power())
        .containsExactly("0.0: 4.0", "1.0: 6.0", "2.0: 3.0", "3.0: 1.0", "6.0: 0.0");
  }

  @Test
  void sharedLinksShowOneUtilizationBothWays() {
    LinkLoad load = new LinkLoad(Examples.ring().links().get(0), 1, 4, 0, false);
    assertThat(LinkState.of(load, Duplex.FULL))
        .extracting(LinkState::utilization, LinkState::reverseUtilization)
        .containsExactly(0.1, 0.4);
    assertThat(LinkState.of(load, Duplex.SHARED))
        .extracting(LinkState::utilization, LinkState::reverseUtilization)
        .containsExactly(0.5, 0.5);
  }

  /** Each pair of weights is how much red and green add to brightness for one kind of sight. */
  @ParameterizedTest
  @CsvSource({"0.21, 0.72", "0.11, 0.81", "0.29, 0.66"})
  void theRampDarkensSteadilyForEveryReader(double red, double green) {
    assertThat(Palette.STANDARD.ramp())
        .map(Color::decode)
        .map(c -> red * c.getRed() + green * c.getGreen() + (1 - red - green) * c.getBlue())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0;0",
        "2.5;2.5",
        "999.97;1000",
        "459046.4;459,046",
        "5.67086e14;5.671×10¹⁴",
        "-2e-5;-2×10⁻⁵"
      })
  void numbersReadTheSameInAnyLocale(double value, String text) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Numbers.plain(value)).isEqualTo(text);
    } finally {
      Locale.setDefault(before);
    }
  }
}
