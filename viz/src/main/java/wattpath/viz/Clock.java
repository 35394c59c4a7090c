package wattpath.viz;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Names the moments of a simulation, in UTC. Times are in seconds since the epoch. */
record Clock(double start, double end) {
  private static final long DAY = 86_400;
  private static final int MAX_TICKS = 9;
  private static final List<Long> STEPS =
      List.of(1L, 5L, 15L, 60L, 300L, 900L, 1800L, 3600L, 7200L, 10_800L, 21_600L, 43_200L, DAY);

  String name(double time) {
    return date(time, "d MMM yyyy") + ", " + timeOfDay(time);
  }

  List<Tick> ticks() {
    double wanted = (end - start) / MAX_TICKS;
    long step =
        STEPS.stream()
            .filter(candidate -> candidate >= wanted)
            .findFirst()
            .orElseGet(() -> DAY * (long) Numbers.roundStep(wanted / DAY));
    List<Tick> ticks = new ArrayList<>();
    for (long time = (long) Math.ceil(start / step) * step; time <= end; time += step) {
      double at = (double) time;
      ticks.add(new Tick(at, time % DAY == 0 ? date(at, "d MMM") : timeOfDay(at)));
    }
    return ticks;
  }

  /** A series without dates starts in 1970, before any network that we could be shown. */
  private String date(double time, String pattern) {
    boolean dated = start >= 365 * DAY;
    return dated ? format(time, pattern) : "Day " + (Math.floorDiv((long) time, DAY) + 1);
  }

  private static String timeOfDay(double time) {
    return format(time, time % 60 == 0 ? "HH:mm" : "HH:mm:ss");
  }

  private static String format(double time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
        .format(Instant.ofEpochSecond((long) time).atOffset(ZoneOffset.UTC));
  }
}
