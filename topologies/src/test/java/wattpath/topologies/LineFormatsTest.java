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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineFormatsTest {
  private static final String GRAPH =
      """
      NODES 3
      label x y
      a 0.0 0.0
      b 0.0 0.0
      c 0.0 0.0

      EDGES 5
      label src dest weight bw delay
      l0 0 1 10 100 1
      l1 1 2 10 100 2
      l2 1 0 20 50 1
      l3 2 1 10 100 2
      l4 2 0 5 100 3
      """;

  @Test
  void joinsRepetitaArcsAndKeepsWhatDiffers() {
    Network network = read("g", GRAPH);
    assertThat(links(network))
        .containsExactly("a-b 100/10/1 back 50/20/1", "b-c 100/10/2", "c>a 100/5/3");
    assertThat(network.unit()).isEqualTo(Unit.KBIT_PER_SECOND);
    assertThat(network.topology().nodes()).allMatch(node -> node.position() == null);
    assertThat(network.warnings())
        .containsExactly("g: 1 arc without an opposite can be used one way only");
  }

  @Test
  void keepsRepetitaSelfDemands() {
    Network network =
        withDemands(read("g", GRAPH), "d", "DEMANDS 2\nlabel src dest bw\nd0 0 0 4\nd1 2.0 1 7.5");
    assertThat(demands(network.demands())).containsExactly("a>a 4", "c>b 7.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | d0 0 1 4          | d:3: the file ends after 1 of its 2 demands",
        "1 | d0 0 1            | d:3: demand 1 of 1 has 3 values instead of 4",
        "1 | d0 0 1 4/d1 0 2 4 | d:4: the file goes on after its 1 demand",
        "1 | d0 0 3 4          | d:3: unknown node 3; the topology's nodes are numbered 0 to 2",
        "1 | d0 0 1 -4         | d:3: volume -4 is negative",
        "1 | d0 0 1 lots       | d:3: volume \"lots\" is not a finite number",
        "999999999999 | d0     | d:1: more than the limit of 20,000,000 demands"
      })
  void refusesBrokenRepetitaDemands(String count, String rows, String message) {
    String text = "DEMANDS " + count + "\nlabel src dest bw\n" + rows.replace('/', '\n');
    assertRefused(() -> withDemands(read("g", GRAPH), "d", text), message);
  }

  @Test
  void joinsARocketfuelDirectory(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("weights.intra"), "A,+X1 B,+Y2 2.5\nB,+Y2 A,+X1 3\n");
    Path latencies =
        Files.writeString(folder.resolve("latencies.intra"), "B,+Y2 A,+X1 7\nA,+X1 B,+Y2 7\n");
    assertThat(links(Networks.read(folder.toString(), ReadOptions.DEFAULT)))
        .containsExactly("A,+X1-B,+Y2 /2.5/7 back /3/7");
    assertThat(links(Networks.read(latencies.toString(), ReadOptions.DEFAULT)))
        .containsExactly("B,+Y2-A,+X1 //7");
  }

  @Test
  void leavesOutWhatIsOutsideTheIsp() {
    String map =
        """
        1 @Here,+AA + bb\t(2) &1 -> <2> <1> {-9} =r1.example r0
        2 @?  \t(1) -> <1> <-9> =r2.example! r1
        3 @There  \t(0) ->   =r3.example r1
        -9 =outside.example r1
        # the end
        """;
    Network network = read("m", map);
    assertThat(names(network)).containsExactly("1", "2", "3");
    assertThat(links(network)).containsExactly("1-2");
    assertThat(network.warnings())
        .containsExactly("m: ignored 2 outside links, 1 outside router, 1 self-loop");
    assertRefused(() -> read("m", map.substring(0, map.indexOf("2 @"))), "m:1: unknown node \"2\"");
    assertRefused(
        () -> read("m", map.substring(0, map.indexOf("<-9>"))), "m:2: the line ends before");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2\nb c 3\n",
        "# comment\na\tb\t2\nb a 2 # back\nb  c 3.0\nc b 3\n",
        "a,b,2\nb,c,3\n",
        "a, b, 2\nb, c, 3\n",
        "a;b;2\nb;c;3\n",
        "source target metric\na b 2\nb c 3\n",
        "a b {'weight': 2, 'colour': 'red'}\nb c {'weight': np.float64(3.0)}\n"
      })
  void readsEdgeLists(String text) {
    assertThat(links(read("e", text))).containsExactly("a-b /2/", "b-c /3/");
  }

  @Test
  void keepsSpacesAndCommasInTheNamesOfAnEdgeList() {
    assertThat(links(read("e", "New York\tLos Angeles\n"))).containsExactly("New York-Los Angeles");
    assertThat(links(read("e", "New York,Boston\n"))).containsExactly("New York-Boston");
    assertThat(links(read("e", "New York,Boston,2\n"))).containsExactly("New York-Boston /2/");
    assertThat(links(read("e", "A,+X1 B,+Y2 2\n"))).containsExactly("A,+X1-B,+Y2 /2/");
    assertThat(links(read("e", "A,+X1 B2 2\n"))).containsExactly("A,+X1-B2 /2/");
    assertThat(links(read("e", "a b\na b\n"))).containsExactly("a-b", "a-b");
  }

  @Test
  void doesNotTakeProseOrAnUnknownHeaderForLinks() {
    assertRefused(
        () -> read("notes.txt", "Dear reader\nthis is no network at all\n"), "no known format");
    assertRefused(
        () -> read("l.csv", "left,right\na,b\nb,c\n"), "l.csv:1: no column is named source");
  }
}
