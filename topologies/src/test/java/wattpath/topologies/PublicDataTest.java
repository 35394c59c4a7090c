package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static wattpath.topologies.Fixtures.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wattpath.network.Topology;

/** Reads the public collections, and compares with their published sizes and with plain counts. */
class PublicDataTest {
  private static Path data(String name) {
    Path path = Path.of(System.getProperty("wattpath.shared", "absent"), "data", name);
    assumeTrue(Files.exists(path), "the public data is absent");
    return path;
  }

  private static Network load(String name) {
    return Networks.read(data(name).toString(), ReadOptions.DEFAULT);
  }

  private static long count(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().count();
  }

  @ParameterizedTest
  @CsvSource({
    "rocketfuel/1221,108,153,0", "rocketfuel/1239/weights.intra,315,972,0",
        "rocketfuel/1755/latencies.intra,87,161,0",
    "rocketfuel/3257,161,328,0", "rocketfuel/7018.r0.cch,656,2078,0",
        "rocketfuel/2914.cch,6523,9641,0",
    "repetita/Abilene.graph,11,14,0", "repetita/Geant2012.graph,40,61,0",
        "repetita/rf1221_real_hard.graph,104,151,0",
    "sndlib/abilene.xml,12,15,132", "sndlib/brain.xml,161,166,14311",
        "sndlib/cost266.xml,37,57,1332",
    "sndlib/geant.xml,22,36,462", "sndlib/nobel-germany.xml,17,26,121",
        "sndlib/nobel-us.xml,14,21,91",
    "totem-geant/topology-anonymised.xml,23,37,0", "topohub/germany50.json,50,88,662",
        "topohub/germany50.gml,50,88,0"
  })
  void hasTheSizeOfItsSource(String name, int nodes, int links, int demands) {
    Network network = load(name);
    assertThat(network.topology().nodes()).hasSize(nodes);
    assertThat(network.topology().links()).hasSize(links);
    assertThat(network.demands()).hasSize(demands);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Abilene",
        "Ai3",
        "Airtel",
        "Bandcon",
        "Bellsouth",
        "Cogentco",
        "Interoute",
        "Kdl",
        "Renater2010",
        "Surfnet",
        "SwitchL3",
        "Uninett2010"
      })
  void readsAZooNetworkAlikeFromGmlAndGraphMl(String name) throws IOException {
    String text = Files.readString(data("zoo/" + name + ".gml"));
    Topology gml = load("zoo/" + name + ".gml").topology();
    Topology graphMl = load("zoo/" + name + ".graphml").topology();
    assertThat((long) gml.nodes().size()).isEqualTo(count(text, "node \\["));
    assertThat((long) gml.links().size())
        .isEqualTo(count(text, "edge \\[") - count(text, "source (\\d+)\\s+target \\1\\s"));
    assertThat(graphMl.nodes()).isEqualTo(gml.nodes());
    assertThat(links(load("zoo/" + name + ".graphml")))
        .containsExactlyInAnyOrderElementsOf(links(load("zoo/" + name + ".gml")));
  }

  /** Equal problems, so equal power. */
  @ParameterizedTest
  @ValueSource(strings = {"polska", "germany50"})
  void readsSndlibAlikeFromNativeAndXml(String name) {
    Network xml = load("sndlib/" + name + ".xml");
    Network text = load("sndlib/" + name + ".txt");
    assertThat(text.topology().nodes()).isEqualTo(xml.topology().nodes());
    assertThat(text.topology().links()).isEqualTo(xml.topology().links());
    assertThat(text.demands()).isEqualTo(xml.demands());
  }

  @ParameterizedTest
  @CsvSource({
    "sndlib/abilene.xml,sndlib/abilene-2004-03-02,288,2004-03-02T00:00:00Z,PT5M",
    "totem-geant/topology-anonymised.xml,totem-geant/2005-02-01,96,2005-02-01T00:00:00Z,PT15M"
  })
  void readsADayOfTraffic(String topology, String day, int size, Instant start, Duration step) {
    try (TrafficSeries series =
        TrafficSeries.open(load(topology), data(day).toString(), ReadOptions.DEFAULT)) {
      assertThat(series.granularity()).contains(step);
      assertThat(series)
          .allMatch(matrix -> matrix.demands().size() > 100)
          .extracting(TrafficSeries.Step::time)
          .isEqualTo(Stream.iterate(start, time -> time.plus(step)).limit(size).toList());
    }
  }
}
