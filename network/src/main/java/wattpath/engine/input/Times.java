package wattpath.engine.input;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates, times and durations in their usual spellings. A time without a zone is in UTC. */
public final class Times {
  private static final String CLOCK =
      "(?<hour>\\d{1,2})[:\\-h.]?(?<minute>\\d{2})(?:[:\\-.]?(?<second>\\d{2})(?<part>[.,]\\d{1,9})?)?"
          + " ?(?<half>[ap]m)? ?(?:z|utc|gmt)?(?<zone>[+-]\\d{2}(?::?\\d{2})?)?";
  private static final String THEN_CLOCK = "(?:(?:t|,? +|[-_])" + CLOCK + ")?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/._](\\d{1,2})[-/._](\\d{1,2})" + THEN_CLOCK);
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})(?:[t \\-_]" + CLOCK + ")?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})" + THEN_CLOCK);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(?:[a-z]{3,9},? )?(\\d{1,2})\\.?[ -]([a-z]{3,9})[.,]?[ -](\\d{4}|\\d{2})" + THEN_CLOCK);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("(?:[a-z]{3,9},? )?([a-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + THEN_CLOCK);
  private static final Pattern CLOCK_ONLY = Pattern.compile("(?=\\d+:)" + CLOCK);
  private static final Pattern DURATION =
      Pattern.compile("([-+\\d.e]+) ?(s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?)?");
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" ", -1));

  /** Seconds from 1970 to the year 9999. */
  private static final double LATEST = 2.5e11;

  private Times() {}

  /** The order of day and month in a date such as 01/02/2024. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST
  }

  /**
   * Reads a date with an optional time of day. A time of day alone, a duration or a number of
   * seconds counts from the start of 1970.
   */
  public static Instant parse(String text, String what, Location where) {
    Instant dayFirst = parseOrNull(text, Order.DAY_FIRST);
    Instant monthFirst = parseOrNull(text, Order.MONTH_FIRST);
    if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
      throw where.error(
          what + " " + Names.quote(text) + " may have its day or its month first",
          "write the year first, as in 2024-01-31 13:45");
    }
    Instant time = dayFirst == null ? monthFirst : dayFirst;
    if (time == null) {
      throw where.error(
          what + " " + Names.quote(text) + " is not a date or a time",
          "write it as in 2024-01-31 13:45, or as a number of seconds");
    }
    return time;
  }

  /** Reads a duration such as {@code 90s}, {@code 5min}, {@code 1.5h} or {@code 2d}; 90 is 90s. */
  public static Duration duration(String text, String what, Location where) {
    Duration duration = durationOrNull(plain(text));
    if (duration == null) {
      throw where.error(
          what + " " + Names.quote(text) + " is not a duration",
          "write it as in 90s, 5min, 1.5h or 2d");
    }
    return duration;
  }

  static @Nullable Instant parseOrNull(String spelled, Order order) {
    String text = plain(spelled);
    try {
      Instant dated = dated(text, order);
      if (dated != null) {
        return dated;
      }
    } catch (DateTimeException e) {
      return null;
    }
    Duration offset = durationOrNull(text);
    return offset == null ? null : Instant.EPOCH.plus(offset);
  }

  private static @Nullable Instant dated(String text, Order order) {
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      return at(m, number(m, 1), number(m, 2), number(m, 3));
    }
    if (m.usePattern(YEAR_LAST).matches()) {
      boolean dayFirst = order == Order.DAY_FIRST || m.group(2).equals(".");
      return at(m, number(m, 4), number(m, dayFirst ? 3 : 1), number(m, dayFirst ? 1 : 3));
    }
    if (m.usePattern(DAY_THEN_NAME).matches()) {
      return at(m, number(m, 3), month(m.group(2)), number(m, 1));
    }
    if (m.usePattern(NAME_THEN_DAY).matches()) {
      return at(m, number(m, 3), month(m.group(1)), number(m, 2));
    }
    return m.usePattern(CLOCK_ONLY).matches() ? at(m, 1970, 1, 1) : null;
  }

  private static Instant at(Matcher m, int year, int month, int day) {
    int century = year >= 100 ? 0 : year < 70 ? 2000 : 1900;
    LocalDateTime time = LocalDate.of(century + year, month, day).atStartOfDay();
    if (m.group("hour") == null) {
      return time.toInstant(ZoneOffset.UTC);
    }
    int hour = Integer.parseInt(m.group("hour"));
    if (m.group("half") != null && hour <= 12) {
      hour = hour % 12 + (m.group("half").equals("pm") ? 12 : 0);
    }
    int minute = Integer.parseInt(m.group("minute"));
    int second = m.group("second") == null ? 0 : Integer.parseInt(m.group("second"));
    time =
        hour == 24 && minute + second == 0
            ? time.plusDays(1)
            : time.with(LocalTime.of(hour, minute, second));
    if (m.group("part") != null) {
      time =
          time.plusNanos(Math.round(Double.parseDouble(m.group("part").replace(',', '.')) * 1e9));
    }
    return time.toInstant(
        m.group("zone") == null ? ZoneOffset.UTC : ZoneOffset.of(m.group("zone")));
  }

  private static @Nullable Duration durationOrNull(String text) {
    Matcher m = DURATION.matcher(text);
    if (!m.matches()) {
      return null;
    }
    int unit =
        switch (m.group(2) == null ? 's' : m.group(2).charAt(0)) {
          case 'm' -> 60;
          case 'h' -> 3600;
          case 'd' -> 86_400;
          default -> 1;
        };
    double seconds = Numbers.parseOrNaN(m.group(1)) * unit;
    return seconds >= 0 && seconds <= LATEST ? Duration.ofMillis(Math.round(seconds * 1000)) : null;
  }

  private static String plain(String text) {
    String trimmed = Names.trim(text);
    return trimmed.length() > 60
        ? ""
        : trimmed.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
  }

  private static int month(String name) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(name)) {
        return i + 1;
      }
    }
    throw new DateTimeException(name);
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }
}
