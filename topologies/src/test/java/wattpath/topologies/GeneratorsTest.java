package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wattpath.topologies.Fixtures.assertRefused;
import static wattpath.topologies.Fixtures.demands;
import static wattpath.topologies.Fixtures.links;
import static wattpath.topologies.Fixtures.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wattpath.network.Demand;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.Topology;

class GeneratorsTest {
  private static Network generate(String topology, String demands) {
    return Networks.withDemands(
        Networks.read(topology, ReadOptions.DEFAULT), demands, ReadOptions.DEFAULT);
  }

  private static double distance(Node a, Node b) {
    return Math.hypot(a.position().x() - b.position().x(), a.position().y() - b.position().y());
  }

  @Property(tries = 60, seed = "1")
  void linksAllWithinTheRadiusAndAddsOnlyWhatConnects(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(120);
    int degree = 1 + random.nextInt(7);
    Topology topology =
        Networks.read(
                "geometric:n=" + size + ",degree=" + degree, ReadOptions.DEFAULT.withSeed(seed))
            .topology();
    double radius = 1000 * Math.sqrt(degree / (Math.PI * size));
    List<Link> near = new ArrayList<>();
    for (Node b : topology.nodes()) {
      for (Node a : topology.nodes().subList(0, topology.nodeIndex(b.name()))) {
        if (distance(a, b) <= radius) {
          near.add(Link.between(a.name() + b.name(), a.name(), b.name()));
        }
      }
    }
    assertThat(topology.components()).hasSize(1);
    assertThat(topology.links())
        .hasSize(near.size() + topology.withLinks(near).components().size() - 1);
    assertThat(topology.links().stream().map(link -> link.source() + link.target()).toList())
        .containsAll(near.stream().map(Link::id).toList());
  }

  @Test
  void followsItsSeed() {
    Network network = generate("geometric:30", "gravity:50");
    assertThat(links(network))
        .isEqualTo(links(generate("geometric:30,seed=1", "random:1")))
        .isNotEqualTo(links(generate("geometric:30,seed=2", "random:1")));
    assertThat(network.demands())
        .isEqualTo(generate("geometric:30", "gravity:count=50,seed=1").demands())
        .isNotEqualTo(generate("geometric:30", "gravity:50,seed=2").demands());
  }

  @Test
  void setsLinkAttributes() {
    assertThat(
            generate("geometric:n=9,capacity=40,idle=5,alpha=1,coefficient=0.1", "random:1")
                .topology()
                .links())
        .allMatch(
            link ->
                link.forward().capacity() == 40
                    && link.power().equals(new Link.Power(1.0, 0.1, 5)));
  }

  @Test
  void drawsUnitDemandsUniformly() {
    Map<String, Long> counts =
        demands(generate("geometric:3", "random:6000").demands()).stream()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    assertThat(counts.keySet())
        .containsExactlyInAnyOrderElementsOf(
            demands(generate("geometric:3", "all-pairs").demands()))
        .hasSize(6)
        .contains("n0>n1 1");
    assertThat(counts.values()).allMatch(count -> Math.abs(count - 1000) < 120);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 20, 133, 380})
  void givesExactlyThatManyDistinctGravityPairs(int count) {
    List<Demand> demands =
        generate("geometric:20", "gravity:count=" + count + ",total=500").demands();
    assertThat(demands).hasSize(count).allMatch(Demand::needsPath);
    assertThat(demands.stream().map(demand -> demand.source() + demand.target()))
        .doesNotHaveDuplicates();
    assertThat(demands.stream().mapToDouble(Demand::volume).sum()).isCloseTo(500, within(1e-9));
  }

  @Test
  void makesGravityAProductOfTwoMasses() {
    Map<String, Double> volume =
        generate("geometric:4", "gravity").demands().stream()
            .collect(Collectors.toMap(d -> d.source() + d.target(), Demand::volume));
    assertThat(volume.get("n0n2") * volume.get("n1n3"))
        .isCloseTo(volume.get("n0n3") * volume.get("n1n2"), withinPercentage(1e-9));
    assertThat(volume.values()).doesNotHaveDuplicates();
  }

  @Test
  void scalesToAUtilization() {
    // Two demands cross b-c each way, so each may fill a quarter of it.
    Network line = read("l", "source,target,capacity\na,b,100\nb,c,8");
    assertThat(
            Networks.withDemands(line, "all-pairs:utilization=0.5", ReadOptions.DEFAULT).demands())
        .extracting(Demand::volume)
        .containsOnly(2.0);
  }

  @Test
  void staysAmongNodesThatReachOneAnother() {
    Network network =
        read("l", "source,target,one_way\nx,y,no\na,b,yes\nb,c,yes\nc,a,yes\nc,d,yes");
    network = Networks.withDemands(network, "all-pairs", ReadOptions.DEFAULT);
    assertThat(network.demands()).hasSize(6).extracting(Demand::source).containsOnly("a", "b", "c");
    assertThat(network.warnings()).singleElement().asString().contains("3 of 6 nodes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "geometric:n=1e9                 | random:1       | limit of 1,000,000 nodes",
        "geometric:n=100000,degree=1e300 | random:1       | limit of 10,000,000 links",
        "geometric:n=1                   | random:1       | n must be at least 2",
        "geometric:n=2.5                 | random:1       | n must be a whole number",
        "geometric:capcity=1             | random:1       | did you mean \"capacity\"?",
        "geometrc:n=5                    | random:1       | did you mean \"geometric\"?",
        "geometric:5                     | random         | write it as in random:300",
        "geometric:5                     | random:1e12    | limit of 20,000,000 demands",
        "geometric:5000                  | all-pairs      | limit of 20,000,000 demands",
        "geometric:5                     | gravity:21     | 5 nodes have only 20 pairs",
        "geometric:5                     | allpairs       | did you mean \"all-pairs\"?",
        "geometric:5                     | gravity:utilization=1    | needs links with a capacity",
        "geometric:5                     | gravity:total=1,volume=1 | give only one"
      })
  void refusesWhatCannotBeGenerated(String topology, String demands, String message) {
    assertRefused(() -> generate(topology, demands), message);
  }
}
