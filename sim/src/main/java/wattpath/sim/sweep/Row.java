package wattpath.sim.sweep;

import java.io.Serializable;

/**
 * A finished run.
 *
 * @param run its {@linkplain Run#number number}
 */
public record Row(int run, Outcome outcome) implements Serializable {}
