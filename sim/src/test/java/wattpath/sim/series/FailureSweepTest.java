package wattpath.sim.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wattpath.network.Constraints;
import wattpath.network.Demand;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.Topology;
import wattpath.sim.series.FailureReport.Failure;

/**
 * Each link draws 10 awake and 1 per unit of load. 6 units go from a to b, and 1 from b to d.
 *
 * <pre>
 *   a --- b --- d      Capacities are 10, but 5 from a to c.
 *    \   /
 *      c
 * </pre>
 */
class FailureSweepTest {
  private static final Demand TO_D = new Demand("b", "d", 1);
  private static final RoutingProblem PROBLEM =
      RoutingProblem.of(
          new Topology(
              Stream.of("a", "b", "c", "d").map(Node::new).toList(),
              List.of(link("ab", 10), link("ac", 5), link("cb", 10), link("bd", 10))),
          List.of(new Demand("a", "b", 6), TO_D));

  @Test
  void reportsTheWorstPowerTheWorstUtilizationAndWhatIsCutOff() {
    FailureReport report = sweep(Constraints.NONE.withMaxUtilization(1.0));

    assertThat(report.power()).isEqualTo(47);
    assertThat(report.failures())
        .extracting(
            Failure::link, Failure::power, Failure::overloaded, Failure::rerouted, Failure::cutOff)
        .containsExactly(
            tuple("ab", 43.0, true, 1, List.of()),
            tuple("ac", 37.0, false, 0, List.of()),
            tuple("cb", 37.0, false, 0, List.of()),
            tuple("bd", 36.0, false, 0, List.of(TO_D)));
    assertThat(report.worstPower().orElseThrow().link()).isEqualTo("ab");
    assertThat(report.worstUtilization().orElseThrow().maxUtilization()).isEqualTo(1.2);
  }

  @Test
  void sleepingLinksWakeWhereTheTrafficNeedsThem() {
    FailureReport report = sweep(Constraints.NONE.withSleep(true));

    assertThat(report.power()).isEqualTo(27);
    assertThat(report.failures()).extracting(Failure::woken).containsExactly(2, 0, 0, 0);
  }

  @Test
  void aSurvivableRoutingWakesNothing() {
    FailureReport report = sweep(Constraints.NONE.withSleep(true).withSurvivable(true));

    assertThat(report.failures()).extracting(Failure::woken).containsOnly(0);
  }

  private static FailureReport sweep(Constraints constraints) {
    return FailureSweep.run(PROBLEM.withConstraints(constraints), RoutingOptions.defaults());
  }

  private static Link link(String id, double capacity) {
    Link.Direction way = new Link.Direction(capacity, null, null);
    return new Link(id, id.substring(0, 1), id.substring(1), way, way, new Link.Power(1.0, 1, 10));
  }
}
