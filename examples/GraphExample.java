import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import wattpath.engine.Settings;
import wattpath.network.Demand;
import wattpath.network.Route;
import wattpath.network.Router;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.network.Topology;

public class GraphExample {
  public static void main(String[] args) {
    Graph<String, DefaultEdge> triangle = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(triangle, "a", "b");
    Graphs.addEdgeWithVertices(triangle, "a", "c");
    Graphs.addEdgeWithVertices(triangle, "c", "b");
    List<Demand> demands = List.of(new Demand("a", "b", 2), new Demand("a", "b", 1));

    RoutingProblem problem = RoutingProblem.of(Topology.of(triangle), demands).withAlpha(3);
    Settings settings = Settings.defaults().withSeed(7).withTrials(100);
    RoutingResult result = Router.route(problem, RoutingOptions.defaults().withSettings(settings));

    for (Route route : result.routing().routes()) {
      System.out.println(route.demand().volume() + " takes " + route.nodes());
    }
    double shortest = result.baselines().shortestPath().power();
    System.out.println("power " + result.power() + ", by shortest path " + shortest);
  }
}
