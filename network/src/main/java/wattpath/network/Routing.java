package wattpath.network;

import java.util.List;

/**
 * One path per demand, and the load that results.
 *
 * @param routes one for each demand that {@linkplain Demand#needsPath needs a path}, in the
 *     problem's order; a solver's list builds each route when asked, so it is not copied
 */
public record Routing(List<Route> routes, Flow flow) {}
