package wattpath.viz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static wattpath.viz.Examples.at;
import static wattpath.viz.Examples.topology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.Topology;

class AtlasTest {
  private static Node city(String name, double longitude, double latitude) {
    return new Node(name, new Node.Position(longitude, latitude, true));
  }

  private static double distance(Atlas.Site a, Atlas.Site b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  @Test
  void northIsUpAndTheGridMeetsTheNodes() {
    Atlas atlas = Atlas.of(topology(List.of(city("a", 10, 50), city("b", 20, 60)), "a-b"));
    Atlas.Site a = atlas.sites().get(0);
    Atlas.Site b = atlas.sites().get(1);
    // Mercator's ordinates of 50° and 60° are 1.0107 and 1.3170; 10° is 0.17453.
    assertThat((a.y() - b.y()) / (b.x() - a.x())).isCloseTo(1.755, within(0.001));
    Map<String, Double> grid =
        atlas.grid().stream()
            .collect(Collectors.toMap(Atlas.GridLine::label, Atlas.GridLine::at, (p, q) -> p));
    assertThat(grid.get("10°E")).isCloseTo(a.x(), within(1e-6));
    assertThat(grid.get("60°N")).isCloseTo(b.y(), within(1e-6));
  }

  @Test
  void aPacificNetworkIsNotCutAtTheDateLine() {
    List<Node> nodes = List.of(city("t", 140, 36), city("h", -158, 21), city("s", -122, 38));
    assertThat(Atlas.of(topology(nodes, "t-h", "h-s")).sites())
        .extracting(Atlas.Site::x)
        .isSorted();
  }

  @Test
  void nodesWithoutPositionsStandAmongTheirNeighbors() {
    List<Node> nodes = List.of(at("a", 0, 0), new Node("m"), new Node("n"), at("b", 9, 3));
    List<Atlas.Site> sites = Atlas.of(topology(nodes, "a-m", "m-n", "n-b")).sites();
    double whole = distance(sites.get(0), sites.get(3));
    for (int i = 0; i < 3; i++) {
      assertThat(distance(sites.get(i), sites.get(i + 1))).isCloseTo(whole / 3, within(0.01));
    }
  }

  @Test
  void colocatedRoutersFanOutButStayTogether() {
    List<Node> nodes = List.of(at("a", 1, 1), at("b", 1, 1), at("c", 1, 1), at("z", 9, 5));
    List<Atlas.Site> sites = Atlas.of(topology(nodes, "a-b", "b-c", "c-z")).sites();
    for (int i = 0; i < 3; i++) {
      assertThat(distance(sites.get(i), sites.get((i + 1) % 3))).isBetween(25.0, 70.0);
    }
  }

  @Test
  void allZeroCoordinatesCountAsNone() {
    Topology bare = Examples.random(20, 1);
    List<Node> zeros = bare.nodes().stream().map(node -> at(node.name(), 0, 0)).toList();
    assertThat(Atlas.of(new Topology(zeros, bare.links()))).isEqualTo(Atlas.of(bare));
  }

  @ParameterizedTest
  @CsvSource({"6", "30"})
  void theForceLayoutUnfoldsAGrid(int side) {
    List<Node> nodes = IntStream.range(0, side * side).mapToObj(i -> new Node("" + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (i % side > 0) {
        links.add(Link.between("h" + i, "" + i, "" + (i - 1)));
      }
      if (i >= side) {
        links.add(Link.between("v" + i, "" + i, "" + (i - side)));
      }
    }
    List<Atlas.Site> sites = Atlas.of(new Topology(nodes, links)).sites();
    // No cell is flipped if all turn the same way.
    Set<Boolean> turns = new HashSet<>();
    for (int i = side; i < nodes.size(); i++) {
      if (i % side > 0) {
        Atlas.Site o = sites.get(i);
        Atlas.Site p = sites.get(i - 1);
        Atlas.Site q = sites.get(i - side);
        turns.add((p.x() - o.x()) * (q.y() - o.y()) > (p.y() - o.y()) * (q.x() - o.x()));
      }
    }
    assertThat(turns).hasSize(1);
  }

  @Property(tries = 40, seed = "1")
  void nodesStayInsideAndApart(
      @ForAll @IntRange(min = 1, max = 60) int count, @ForAll long seed, @ForAll boolean located) {
    Topology whole = Examples.random(count, seed);
    Random random = new Random(seed);
    List<Node> nodes =
        whole.nodes().stream()
            .map(
                n ->
                    located && random.nextBoolean()
                        ? at(n.name(), random.nextInt(3), random.nextInt(2))
                        : n)
            .toList();
    List<Link> some = whole.links().stream().filter(link -> random.nextInt(3) > 0).toList();
    Atlas atlas = Atlas.of(new Topology(nodes, some));
    for (Atlas.Site site : atlas.sites()) {
      assertThat(site.x()).isBetween(-1e-6, atlas.width() + 1e-6);
      assertThat(site.y()).isBetween(-1e-6, atlas.height() + 1e-6);
      assertThat(
              atlas.sites().stream()
                  .filter(other -> distance(site, other) < 2 * atlas.nodeRadius()))
          .containsExactly(site);
    }
  }

  @Test
  void aLinkBendsAroundANodeThatItDoesNotJoin() {
    Atlas atlas =
        Atlas.of(topology(List.of(at("a", 0, 0), at("m", 1, 0.005), at("b", 2, 0)), "a-b", "a-m"));
    Atlas.Site middle = atlas.sites().get(1);
    assertThat(Lane.of(atlas, Camera.IDENTITY, 0, 0, 0).at(0.5).distance(middle.x(), middle.y()))
        .isGreaterThan(1.5 * atlas.nodeRadius());
    assertThat(atlas.spans().get(1).bend()).isZero();
  }

  @Test
  void parallelLinksAndTheirDirectionsDoNotTouch() {
    Atlas atlas = Atlas.of(topology(List.of(at("a", 0, 0), at("b", 1, 0)), "a-b", "b-a", "a-b 2"));
    double width = atlas.laneWidth();
    double[] middles =
        IntStream.range(0, 6)
            .mapToDouble(
                arc -> Lane.of(atlas, Camera.IDENTITY, arc, width, width / 2).at(0.5).getY())
            .sorted()
            .toArray();
    for (int i = 1; i < middles.length; i++) {
      assertThat(middles[i] - middles[i - 1]).isGreaterThan(width - 1e-6);
    }
  }
}
