package wattpath.viz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import wattpath.network.Flow;
import wattpath.network.FractionalRouting;
import wattpath.network.LinkLoad;
import wattpath.network.Route;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.network.Topology;

/**
 * One routing, with a frame for each stage that led to it.
 *
 * @param demands those that can be picked: split ones first, then by volume
 * @param demandCount how many demands were routed
 */
record RoutingScene(
    Headline headline, MapScene map, Quality quality, List<Choice> demands, int demandCount)
    implements Scene {
  /** Keeps the page of any routing to a few megabytes. */
  private static final int MAX_DEMANDS = 120_000;

  /** The arcs that a demand takes, and the paths that rounding drew from. */
  record Choice(double volume, List<Integer> arcs, List<Candidate> candidates) {
    /** Leaves out a lone candidate that is the path taken, as most are. The page puts it back. */
    Choice brief() {
      boolean implied = candidates.size() == 1 && candidates.get(0).arcs().equals(arcs);
      return implied ? new Choice(volume, arcs, List.of()) : this;
    }
  }

  /** A path of the fractional solution. */
  record Candidate(double probability, List<Integer> arcs) {}

  @Override
  public String page() {
    return "routing";
  }

  @Override
  public Picture picture() {
    return new MapPicture(this);
  }

  static RoutingScene of(RoutingResult result, Caption caption) {
    List<Choice> choices = choices(result);
    Quality quality =
        new Quality(
            Numbers.titled("Power", caption.powerUnit()),
            result.power(),
            result.lowerBound(),
            List.of(
                new Quality.Rival("Shortest path", result.baselines().shortestPath().power()),
                new Quality.Rival("ECMP", result.baselines().ecmp().power()),
                new Quality.Rival("Greedy", result.baselines().greedy().power())),
            result.fractional().report(),
            result.rounding());
    List<Choice> listed =
        choices.stream()
            .sorted(
                Comparator.comparing((Choice choice) -> choice.candidates().size() < 2)
                    .thenComparingDouble(choice -> -choice.volume()))
            .limit(MAX_DEMANDS)
            .map(Choice::brief)
            .toList();
    return new RoutingScene(
        headline(result, caption), map(result, choices, caption), quality, listed, choices.size());
  }

  private static List<Choice> choices(RoutingResult result) {
    Topology topology = result.problem().topology();
    List<List<FractionalRouting.Candidate>> candidates = result.fractional().candidates();
    List<Choice> choices = new ArrayList<>();
    for (Route route : result.routing().routes()) {
      List<Candidate> paths =
          candidates.get(choices.size()).stream()
              .map(path -> new Candidate(path.probability(), arcs(topology, path.route())))
              .sorted(Comparator.comparingDouble(path -> -path.probability()))
              .toList();
      choices.add(new Choice(route.demand().volume(), arcs(topology, route), paths));
    }
    return choices;
  }

  private static List<Integer> arcs(Topology topology, Route route) {
    Integer[] arcs = new Integer[route.links().size()];
    for (int hop = 0; hop < arcs.length; hop++) {
      int link = topology.linkIndex(route.links().get(hop));
      boolean forward = topology.links().get(link).source().equals(route.nodes().get(hop));
      arcs[hop] = 2 * link + (forward ? 0 : 1);
    }
    return List.of(arcs);
  }

  private static MapScene map(RoutingResult result, List<Choice> choices, Caption caption) {
    Atlas atlas = Atlas.of(result.problem().topology());
    List<LinkState> last = states(result, result.routing().flow());
    Particles split = new Particles(atlas, last);
    Particles chosen = new Particles(atlas, last);
    for (Choice choice : choices) {
      choice.candidates().forEach(p -> split.add(p.arcs(), p.probability() * choice.volume()));
      chosen.add(choice.arcs(), choice.volume());
    }
    Flow shortest = result.baselines().shortestPath();
    Particles before = new Particles(atlas, last).addLoads(states(result, shortest));
    Particles rounded = new Particles(atlas, last).addLoads(states(result, result.rounded()));
    List<Frame> frames =
        List.of(
            frame("Shortest path", result, shortest, before, caption),
            frame("Fractional", result, result.fractional().flow(), split, caption),
            frame("Rounded", result, result.rounded(), rounded, caption),
            frame("Final", result, result.routing().flow(), chosen, caption));
    return MapScene.of(atlas, frames, frames.size() - 1, caption);
  }

  private static Frame frame(
      String title, RoutingResult result, Flow flow, Particles particles, Caption caption) {
    String summary = "power " + Numbers.withUnit(flow.power(), caption.powerUnit());
    double excess = flow.power() / result.lowerBound() - 1;
    if (excess > 1e-9 && Double.isFinite(excess)) {
      summary += ", " + Numbers.percent(excess) + " above the bound";
    } else if (Math.abs(excess) <= 1e-9) {
      summary += ", equal to the bound";
    }
    return new Frame(title, summary, states(result, flow), List.of(), particles.trains());
  }

  private static List<LinkState> states(RoutingResult result, Flow flow) {
    return flow.links().stream()
        .map(link -> LinkState.of(link, result.problem().duplex()))
        .toList();
  }

  private static Headline headline(RoutingResult result, Caption caption) {
    RoutingProblem problem = result.problem();
    Flow flow = result.routing().flow();
    String unit = caption.powerUnit();
    double baseline = result.baselines().shortestPath().power();
    List<Headline.Figure> figures = new ArrayList<>();
    figures.add(
        new Headline.Figure("Power", Numbers.withUnit(result.power(), unit), "of all links"));
    figures.add(Headline.Figure.bound(Numbers.withUnit(result.lowerBound(), unit)));
    figures.add(Headline.Figure.gap(result.gap(), result.optimal()));
    figures.add(Headline.Figure.saving(result.power(), baseline, "shortest path"));
    Headline.Figure.withChassis(result.power(), baseline, caption).ifPresent(figures::add);
    flow.maxUtilization(problem.duplex())
        .ifPresent(
            peak ->
                figures.add(
                    new Headline.Figure("Utilisation", Numbers.percent(peak), "busiest link")));
    if (problem.constraints().sleep()) {
      long asleep = flow.links().stream().filter(LinkLoad::asleep).count();
      String of = "of " + Numbers.count(flow.links().size(), "link");
      figures.add(new Headline.Figure("Asleep", Numbers.plain((double) asleep), of));
    }
    List<Double> alphas =
        problem.topology().links().stream().map(problem::alphaOf).distinct().limit(2).toList();
    String subtitle =
        String.join(
            " · ",
            Numbers.count(problem.topology().nodes().size(), "node"),
            Numbers.count(flow.links().size(), "link"),
            Numbers.count(result.routing().routes().size(), "demand"),
            alphas.size() == 1 ? "α = " + Numbers.plain(alphas.get(0)) : "α by link");
    return new Headline(caption.title(), subtitle, figures, result.warnings());
  }
}
