package wattpath.viz;

import java.util.List;

/** A labelled value on an axis or a legend. */
record Tick(double at, String label) {
  /** Returns ticks at the given values, all written in one notation. */
  static List<Tick> of(List<Double> values) {
    boolean huge = values.stream().anyMatch(value -> Math.abs(value) >= Numbers.HUGE);
    return values.stream()
        .map(at -> new Tick(at, huge && at != 0 ? Numbers.scientific(at) : Numbers.plain(at)))
        .toList();
  }
}
