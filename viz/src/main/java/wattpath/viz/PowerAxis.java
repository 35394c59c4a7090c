package wattpath.viz;

import java.util.Arrays;
import java.util.List;

/** The vertical axis of a chart of power over time. */
record PowerAxis(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
  /** A peak this many times the median would flatten the rest of a linear chart. */
  private static final double SPIKE = 2.5;

  static PowerAxis linear(String title, double low, double high) {
    double top = high > low ? high : low + 1;
    return new PowerAxis(title, low, top, false, Tick.of(Numbers.ticks(low, top, 5)));
  }

  /** Returns an axis for the values. It leaves out zero only where their lines would merge. */
  static PowerAxis around(String title, double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    if (least <= 0 || most <= SPIKE * sorted[sorted.length / 2]) {
      double room = 0.08 * Math.max(most - least, 0.1 * most);
      return linear(title, least < 0.75 * most ? 0 : least - room, most + room);
    }
    double low = least / 1.1;
    double high = most * 1.1;
    List<Double> round =
        Numbers.roundValues(low, high, Math.max(1.01, Math.pow(high / low, 1.0 / 7)));
    return new PowerAxis(title + ", log scale", low, high, true, Tick.of(round));
  }

  /** Returns how far up a value lies, from 0 to 1. */
  double share(double value) {
    double above = Math.max(low, value);
    return logarithmic
        ? Math.log(above / low) / Math.log(high / low)
        : (above - low) / (high - low);
  }
}
