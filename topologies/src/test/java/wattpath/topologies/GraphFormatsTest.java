package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static wattpath.topologies.Fixtures.assertRefused;
import static wattpath.topologies.Fixtures.demands;
import static wattpath.topologies.Fixtures.links;
import static wattpath.topologies.Fixtures.names;
import static wattpath.topologies.Fixtures.read;
import static wattpath.topologies.Fixtures.withDemands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wattpath.network.Link;
import wattpath.network.Node;

class GraphFormatsTest {
  /** Has the Zoo's oddities: repeated labels, parallel links, a loop, gaps and an island. */
  private static final String GML =
      """
      Creator "by [test]"
      graph [
        node [ id 0 label "Bonn" Longitude 7.1 Latitude 50.7 ]
        node [ id 1 label "Hub" ]
        node [ id 2 label "Hub" ]
        node [ id 3 label "K&#246;ln &amp; Co" ]
        edge [ source 0 target 1 LinkSpeed "2.5" LinkSpeedUnits "G" LinkSpeedRaw 2500000000.0 ]
        edge [ source 1 target 0 LinkSpeed "155" LinkSpeedUnits "M" ]
        edge [ source 1 target 2 LinkLabel "Dark Blue" ]
        edge [ source 2 target 2 ]
      ]
      """;

  private static final String GRAPHML =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="label"/><key id="d1" for="edge" attr.name="LinkSpeedRaw"/>
        <key id="d2" for="node" attr.name="Longitude"/><key id="d3" for="node" attr.name="Latitude"/>
        <graph edgedefault="undirected">
          <node id="0"><data key="d0">Bonn</data><data key="d2">7.1</data><data key="d3">50.7</data></node>
          <node id="1"><data key="d0">Hub</data></node>
          <node id="2"><data key="d0"><![CDATA[Hub]]></data></node>
          <node id="3"><data key="d0">K&#246;ln &amp; Co</data></node>
          <edge source="0" target="1"><data key="d1">2.5E9</data></edge>
          <edge source="1" target="0"><data key="d1">155000000.0</data></edge>
          <edge source="1" target="2"/><edge source="2" target="2"/>
        </graph>
      </graphml>
      """;

  private static final String JSON =
      """
      {"directed": false, "multigraph": true, "graph": {"unit": "Mbps"},
       "nodes": [{"id": 0, "name": "Bonn", "pos": [7.1, 50.7]}, {"id": 1, "name": "Hub", "lon": NaN},
                 {"id": 2, "name": "Hub"}, {"id": 3, "name": "K\\u00f6ln & Co"}],
       "links": [{"source": 0, "target": 1, "capacity": "2.5 Gbit/s"}, {"source": 1.0, "target": "0", "bw": 155},
                 {"source": 1, "target": 2, "capacity": null}, {"source": 2, "target": 2}]}
      """;

  static List<String> zoo() {
    return List.of(GML, GRAPHML, JSON, JSON.replace("\"links\"", "\"edges\""));
  }

  @ParameterizedTest
  @MethodSource("zoo")
  void opensANetworkWithTheZoosOddities(String text) {
    Network network = read("z", text);
    assertThat(names(network)).containsExactly("Bonn", "Hub#1", "Hub#2", "K\u00f6ln & Co");
    assertThat(links(network))
        .containsExactly("Bonn-Hub#1 2500//", "Hub#1-Bonn 155//", "Hub#1-Hub#2");
    assertThat(network.unit()).isEqualTo(Unit.MBIT_PER_SECOND);
    assertThat(network.topology().nodes())
        .extracting(Node::position)
        .containsExactly(new Node.Position(7.1, 50.7, true), null, null, null);
    assertThat(network.warnings()).hasSize(2).endsWith("z: ignored 1 self-loop");
  }

  @ParameterizedTest
  @MethodSource("zoo")
  void refusesAFileCutAnywhere(String text) {
    for (int length = 0; length < text.strip().length(); length += 7) {
      String cut = text.substring(0, length);
      assertRefused(() -> read("z.gml", cut), "z.gml");
    }
  }

  @Test
  void listsTheCandidatesForAnAmbiguousNameAndSuggestsForAnUnknownOne() {
    Network network = read("z", GML);
    assertRefused(
        () -> withDemands(network, "d", "source,target,volume\nBonn,Hub#1,1\nBonn,Hub,1"),
        "d:3: node \"Hub\" is ambiguous; name one of \"Hub#1\", \"Hub#2\"");
    assertRefused(
        () -> withDemands(network, "d", "source,target,volume\nBnon,Hub#1,1"),
        "d:2: unknown node \"Bnon\"; did you mean \"Bonn\"?");
  }

  @Test
  void keepsAMadeUpNameApartFromARealOne() {
    String text =
        "graph [ node [id 1 label \"a\"] node [id 2 label \"a\"] node [id 3 label \"a#1\"] edge [source 1 target 3] ]";
    assertThat(links(read("z", text))).containsExactly("a#1#1-a#1");
  }

  @Test
  void pairsTheArcsOfADirectedGraphAndKeepsPowerAttributes() {
    Network network =
        read(
            "z",
            """
            graph [ directed 1 node [ id 0 ] node [ id 1 ] node [ id 2 ]
              edge [ source 0 target 1 alpha 3 coefficient 0.5 idle 9 weight 1 ]
              edge [ source 1 target 0 alpha 3 coefficient 0.5 idle 9 weight 2 ]
              edge [ source 1 target 2 ] ]
            """);
    assertThat(links(network)).containsExactly("0-1 /1/ back /2/", "1>2");
    assertThat(network.topology().links().get(0).power()).isEqualTo(new Link.Power(3.0, 0.5, 9));
  }

  @Test
  void appliesGraphMlDefaults() {
    String text =
        """
        <graphml><key id="c" for="edge" attr.name="capacity"><default>40</default></key>
        <graph edgedefault="directed"><node id="a"/><node id="b"/>
        <edge source="a" target="b" directed="false"/><edge source="a" target="b"><data key="c">10</data></edge>
        </graph></graphml>
        """;
    assertThat(links(read("z", text))).containsExactly("a-b 40//", "a>b 10//");
  }

  @Test
  void readsTopoHubsDemandsByNodeId() {
    String text =
        JSON.replace(
            "\"unit\": \"Mbps\"",
            "\"unit\": \"Mbps\", \"demands\": {\"0\": {\"2\": 3.5, \"1\": 1}}");
    assertThat(demands(read("z", text).demands()))
        .containsExactly("Bonn>Hub#2 3.5", "Bonn>Hub#1 1");
    assertThat(demands(withDemands(read("z", GML), "d", text).demands())).hasSize(2);
  }

  @Test
  void refusesEndlessNesting() {
    assertRefused(() -> read("z", "graph [ " + "a [ ".repeat(50_000)), "100 levels of nesting");
    assertRefused(() -> read("z", "<graphml>" + "<node>".repeat(50_000)), "100 levels of nesting");
  }

  @Test
  void resolvesNoEntityAndReadsNoDtd(@TempDir Path folder) throws IOException {
    Path name = Files.writeString(folder.resolve("name.txt"), "Outside");
    String external = "<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + name.toUri() + "\">]>\n";
    assertRefused(() -> read("z", external + GRAPHML.replace("Bonn", "&x;")), "\"x\"");
    String internal = "<!DOCTYPE graphml [<!ENTITY x \"Inside\">]>\n";
    assertRefused(() -> read("z", internal + GRAPHML.replace("Bonn", "&x;")), "\"x\"");
    // A parser that opened this DTD would fail on it.
    Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!not a DTD");
    assertThat(links(read("z", "<!DOCTYPE graphml SYSTEM \"" + dtd.toUri() + "\">\n" + GRAPHML)))
        .hasSize(3);
  }
}
