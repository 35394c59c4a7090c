package wattpath.viz;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The colours of every picture, as {@code #rrggbb}. No meaning rests on hue alone: the ramp darkens
 * steadily, and sleeping and failed links have their own dashes and marks.
 *
 * @param ramp from little to much
 * @param series for things of equal rank: the colour-blind-safe set of Okabe and Ito
 * @param onSeries for text on each of those
 */
record Palette(
    List<String> ramp,
    List<String> series,
    List<String> onSeries,
    String ink,
    String muted,
    String grid,
    String idle,
    String asleep,
    String failed,
    String accent) {
  static final Palette STANDARD =
      new Palette(
          blend(32, 0xf3c566, 0xee8a4c, 0xcf446f, 0x87258f, 0x2a1470),
          List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"),
          List.of("#ffffff", "#1d2430", "#ffffff", "#1d2430", "#1d2430", "#ffffff", "#1d2430"),
          "#1d2430",
          "#626c7a",
          "#e9ecf1",
          "#c9ced6",
          "#5d93b8",
          "#111111",
          "#87258f");

  private static List<String> blend(int shades, int... stops) {
    List<String> colors = new ArrayList<>();
    for (int shade = 0; shade < shades; shade++) {
      double place = shade * (stops.length - 1.0) / (shades - 1);
      int stop = Math.min((int) place, stops.length - 2);
      int color = mix(stops[stop], stops[stop + 1], place - stop);
      colors.add(String.format(Locale.ROOT, "#%06x", color));
    }
    return List.copyOf(colors);
  }

  /** Returns the RGB colour that lies a share of the way from one to another. */
  static int mix(int from, int to, double share) {
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = ((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share;
      color |= (int) Math.round(channel) << shift;
    }
    return color;
  }
}
