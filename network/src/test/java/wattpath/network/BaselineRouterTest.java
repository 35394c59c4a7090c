package wattpath.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BaselineRouterTest {
  //     b
  //   /   \
  //  a -5- d     unmarked links weigh 1
  //   \   //
  //     c
  private static final List<Link> LINKS =
      List.of(
          link("a", "b", 1),
          link("b", "d", 1),
          link("a", "c", 1),
          link("c", "d", 1),
          link("d", "c", 1),
          link("a", "d", 5));

  @Test
  void shortestPathAndEcmpFollowTheWeights() {
    Baselines baselines = baselines(LINKS);

    assertThat(loads(baselines.shortestPath())).containsExactly(8, 8, 0, 0, 0, 0);
    assertThat(loads(baselines.ecmp())).containsExactly(4, 4, 4, 2, 2, 0);
  }

  @Test
  void hopsCountUnlessEveryLinkHasAWeight() {
    List<Link> links = new ArrayList<>(LINKS);
    links.set(0, Link.between("ab", "a", "b"));

    assertThat(loads(baselines(links).ecmp())).containsExactly(0, 0, 0, 0, 0, 8);
  }

  @Test
  void weightsOfZeroLoseNoTraffic() {
    List<Link> free = LINKS.stream().map(link -> link(link.source(), link.target(), 0)).toList();

    double[] loads = loads(baselines(free).ecmp());

    assertThat(loads[1] + loads[3] + loads[4] + loads[5]).isCloseTo(8, within(1e-12));
  }

  @Test
  void greedySendsTheSecondDemandRoundTheFirst() {
    // The direct link adds 16, then 48; a detour of two links adds 32.
    assertThat(baselines(LINKS).greedy().power()).isEqualTo(16 + 32);
  }

  private static Baselines baselines(List<Link> links) {
    Topology topology = new Topology(Stream.of("a", "b", "c", "d").map(Node::new).toList(), links);
    return Router.route(
            RoutingProblem.of(topology, Collections.nCopies(2, new Demand("a", "d", 4))))
        .baselines();
  }

  private static double[] loads(Flow flow) {
    return flow.links().stream().mapToDouble(link -> link.load() + link.reverseLoad()).toArray();
  }

  private static Link link(String source, String target, double weight) {
    Link.Direction direction = new Link.Direction(null, weight, null);
    return new Link(source + target, source, target, direction, direction, Link.Power.DEFAULT);
  }
}
