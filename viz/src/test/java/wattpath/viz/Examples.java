package wattpath.viz;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import wattpath.engine.RelaxationReport;
import wattpath.engine.RoundingReport;
import wattpath.engine.StageSeconds;
import wattpath.network.Demand;
import wattpath.network.Duplex;
import wattpath.network.Flow;
import wattpath.network.Link;
import wattpath.network.LinkLoad;
import wattpath.network.Node;
import wattpath.network.Router;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.network.Topology;
import wattpath.scheduling.Instance;
import wattpath.scheduling.Job;
import wattpath.scheduling.Piece;
import wattpath.scheduling.Processor;
import wattpath.scheduling.ScheduleBaselines;
import wattpath.scheduling.ScheduleResult;
import wattpath.scheduling.Task;
import wattpath.scheduling.Variant;

/** Small results to draw. */
final class Examples {
  /** A name that would end a script and start bold text, if it were ever taken for markup. */
  static final String MARKUP = "</script><b>x";

  static final Caption CAPTION = new Caption("</title><b>ring", "W", "Gbit/s");

  private Examples() {}

  static Node at(String name, double x, double y) {
    return new Node(name, new Node.Position(x, y, false));
  }

  /** Returns the nodes, joined by links written as "a-b", which is also their id. */
  static Topology topology(List<Node> nodes, String... links) {
    return new Topology(
        nodes,
        Arrays.stream(links)
            .map(id -> Link.between(id, id.substring(0, 1), id.substring(2, 3)))
            .toList());
  }

  //   a ======== b      two parallel links on top; each link has capacity 10
  //   |          |
  //   d - MARKUP-c
  static Topology ring() {
    List<Node> nodes =
        List.of(at("a", 0, 2), at("b", 4, 2), at("c", 4, 0), at(MARKUP, 2, -0.5), at("d", 0, 0));
    Link.Direction ten = new Link.Direction(10.0, null, null);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i <= nodes.size(); i++) {
      String source = nodes.get(i % nodes.size()).name();
      String target = nodes.get((i + 1) % nodes.size()).name();
      links.add(new Link("L" + i, source, target, ten, ten, Link.Power.DEFAULT));
    }
    return new Topology(nodes, links);
  }

  /** Equal demands, so that the paper's guarantee applies. */
  static RoutingResult routing(Topology topology, double volume) {
    List<Demand> demands = new ArrayList<>(Collections.nCopies(5, new Demand("a", "c", volume)));
    demands.add(new Demand("d", MARKUP, volume));
    return Router.route(RoutingProblem.of(topology, demands), RoutingOptions.defaults());
  }

  /** Six hours of growing traffic. In the fourth L5 has failed, and in the fifth it sleeps. */
  static Timeline timeline() {
    Topology ring = ring();
    Timeline timeline = new Timeline(ring, Duplex.FULL);
    for (int hour = 0; hour < 6; hour++) {
      boolean without = hour == 3 || hour == 4;
      RoutingResult result =
          routing(without ? ring.withLinks(ring.links().subList(0, 5)) : ring, 1 + hour / 4.0);
      List<LinkLoad> loads = new ArrayList<>(result.routing().flow().links());
      if (hour == 4) {
        loads.add(new LinkLoad(ring.links().get(5), 0, 0, 0, true));
      }
      timeline.add(
          new Timeline.Step(
              Instant.parse("2024-05-01T00:00:00Z").plusSeconds(3600L * hour),
              3600,
              new Flow(loads),
              result.power(),
              result.lowerBound(),
              result.baselines().shortestPath().power(),
              hour == 3 ? Set.of("L5") : Set.of(),
              Set.of(),
              hour % 2,
              false));
    }
    return timeline;
  }

  /** On p, MARKUP runs at speed 2 from 0 to 2 and "slow" at 1 until 6; on q, "side" from 1 to 3. */
  static ScheduleResult schedule() {
    Instance instance =
        new Instance(
            List.of(new Processor("p", 2, 1), new Processor("q", 3, 2)),
            List.of(
                Job.anyOf(MARKUP, new Task(0, 0, 2, 4), new Task(1, 0, 1, 9)),
                Job.anyOf("slow", new Task(0, 1, 6, 4)),
                Job.anyOf("side", new Task(1, 1, 3, 2))));
    return new ScheduleResult(
        instance,
        Variant.NON_MIGRATORY,
        List.of(
            new Piece(0, 0, 0, 0, 2, 2), new Piece(1, 0, 0, 2, 6, 1), new Piece(2, 0, 1, 1, 3, 1)),
        16,
        16,
        new RelaxationReport(16, 16, List.of(new RelaxationReport.Iteration(16, 16))),
        new RoundingReport(List.of(16.0, 16.0), 5.0),
        new ScheduleBaselines(16, 18.4, 20),
        List.of(),
        new StageSeconds(0, 0, 0));
  }

  /** A network with long names and no coordinates: a random tree, and as many links again. */
  static Topology random(int count, long seed) {
    Random random = new Random(seed);
    List<Node> nodes = IntStream.range(0, count).mapToObj(i -> new Node("Router " + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 2; i < 2 * count; i++) {
      String earlier = nodes.get(Math.max(0, i / 2 - 1 - random.nextInt(8))).name();
      links.add(Link.between("L" + i, nodes.get(i / 2).name(), earlier));
    }
    return new Topology(nodes, links);
  }
}
