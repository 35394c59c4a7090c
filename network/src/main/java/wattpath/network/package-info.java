/**
 * Power-aware routing: describe a {@link wattpath.network.RoutingProblem} and hand it to {@link
 * wattpath.network.Router}.
 */
@NullMarked
package wattpath.network;

import org.jspecify.annotations.NullMarked;
