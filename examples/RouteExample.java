import wattpath.network.Router;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.topologies.Network;
import wattpath.topologies.Networks;
import wattpath.topologies.ReadOptions;

public class RouteExample {
  public static void main(String[] args) {
    // A file name serves in place of either generator.
    Network network = Networks.read("geometric:n=30", ReadOptions.DEFAULT);
    network = Networks.withDemands(network, "random:20", ReadOptions.DEFAULT);

    RoutingResult result = Router.route(RoutingProblem.of(network.topology(), network.demands()));

    System.out.println("power " + result.power() + ", lower bound " + result.lowerBound());
  }
}
