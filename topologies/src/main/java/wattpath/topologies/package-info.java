/**
 * Readers, writers and generators of topologies and traffic. Start at {@link
 * wattpath.topologies.Networks}, or at {@link wattpath.topologies.TrafficSeries} for traffic over
 * time.
 */
@NullMarked
package wattpath.topologies;

import org.jspecify.annotations.NullMarked;
