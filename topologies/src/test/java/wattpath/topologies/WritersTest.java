package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static wattpath.topologies.Fixtures.read;
import static wattpath.topologies.Fixtures.withDemands;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import wattpath.network.Demand;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.Topology;

class WritersTest {
  private static final List<String> NAMES =
      List.of(
          "=SUM(A1)",
          "-5",
          "@x",
          "+y",
          "'=z",
          "# c",
          "a,\"b\"; c",
          "<&>",
          "K\u00f6ln \u6771\u4eac",
          "007",
          "Hub#1",
          "nan",
          "1.50");

  private static String write(Network network, Format format) throws IOException {
    StringWriter text = new StringWriter();
    Networks.write(network, format, text);
    return text.toString();
  }

  private static Link.Direction direction(Random random, boolean weighted) {
    return new Link.Direction(
        random.nextBoolean() ? null : 1 + random.nextDouble() * 1e9,
        weighted ? 1.0 + random.nextInt(3) : null,
        null);
  }

  private static Network draw(Random random) {
    boolean directed = random.nextBoolean();
    boolean weighted = random.nextBoolean();
    boolean geographic = random.nextBoolean();
    List<Node> nodes = new ArrayList<>();
    NAMES.forEach(
        name ->
            nodes.add(
                new Node(
                    name,
                    random.nextInt(5) == 0
                        ? null
                        : new Node.Position(2 + random.nextDouble(), -40, geographic))));
    List<Link> links = new ArrayList<>();
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int from = i % NAMES.size();
      int to = (from + 1 + random.nextInt(NAMES.size() - 1)) % NAMES.size();
      Link.Direction forward = direction(random, weighted);
      // Opposite one-way links would be read back as one link.
      boolean oneWay = directed && from < to && random.nextBoolean();
      Link.Power power =
          random.nextBoolean()
              ? Link.Power.DEFAULT
              : new Link.Power(1.62, random.nextDouble(), random.nextInt(3));
      links.add(
          new Link(
              i % 2 == 0 ? "=l" + i : "" + i,
              NAMES.get(from),
              NAMES.get(to),
              forward,
              oneWay ? null : directed ? direction(random, weighted) : forward,
              power));
      demands.add(new Demand(NAMES.get(to), NAMES.get(random.nextInt(3)), random.nextDouble()));
    }
    return new Network(
        new Topology(nodes, links),
        demands,
        random.nextBoolean() ? null : Unit.GBIT_PER_SECOND,
        null,
        List.of());
  }

  @Property(tries = 40, seed = "1")
  void readsBackWhatItWrote(@ForAll long seed) throws IOException {
    Network network = draw(new Random(seed));
    for (Format format : List.of(Format.CSV, Format.GRAPHML, Format.NODE_LINK)) {
      Network back = read("n", write(network, format));
      assertThat(back.format()).isEqualTo(format);
      assertThat(back.topology().links()).isEqualTo(network.topology().links());
      assertThat(back.unit()).isEqualTo(network.unit());
      if (format != Format.CSV) {
        assertThat(back.topology().nodes()).isEqualTo(network.topology().nodes());
      }
      if (format != Format.NODE_LINK) {
        back = withDemands(back, "d", write(network, Format.DEMANDS_CSV));
      }
      assertThat(back.demands()).isEqualTo(network.demands());
    }
  }

  @Test
  void saysWhatATableOfLinksLeavesOut() throws IOException {
    Network network =
        read(
            "z",
            "graph [ node [ id 0 x 1 y 2 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 ] ]");
    assertThat(Networks.write(network, Format.CSV, new StringWriter()))
        .singleElement()
        .asString()
        .contains("the coordinates and 1 node without links");
  }
}
