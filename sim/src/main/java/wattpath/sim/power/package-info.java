/** Turns a topology into hardware: fills in capacities, and gives links their watts by speed. */
@NullMarked
package wattpath.sim.power;

import org.jspecify.annotations.NullMarked;
