package wattpath.topologies;

import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Location;
import wattpath.engine.input.Numbers;

/** Brings the capacities and volumes of one file to one unit: the first that the file states. */
final class Rates {
  private final @Nullable Unit given;
  private @Nullable Unit declared;
  private @Nullable Unit unit;
  private boolean bare;

  Rates(@Nullable Unit given) {
    this.given = given;
  }

  /** Sets the unit of each number that has none of its own. */
  void declare(Unit value) {
    declared = value;
    unit = unit == null ? value : unit;
  }

  /** Sets the unit to convert to, unless there is one already. */
  void prefer(Unit value) {
    unit = unit == null && !bare ? value : unit;
  }

  /** Returns the unit of the converted numbers, or null if neither file nor user states one. */
  @Nullable Unit unit() {
    return unit == null ? given : unit;
  }

  /** Returns a number of the file in {@link #unit}. */
  double convert(double value, @Nullable Unit own, Location where) {
    Unit from = own != null ? own : declared != null ? declared : given;
    bare |= from == null;
    unit = unit == null ? from : unit;
    if (unit == null) {
      return value;
    }
    if (from == null || bare) {
      throw where.error(
          "some rates in this file have a unit and some have none",
          "give each a unit, or name the missing one with --unit");
    }
    return from.convert(value, unit);
  }

  /** Reads a rate that may end in its own unit, as {@code 2.5 Gbit/s} and {@code 10G} do. */
  double parse(String text, @Nullable Unit fallback, String what, Location where) {
    Unit own = suffix(text);
    return own == null
        ? convert(Numbers.parse(text, what, where), fallback, where)
        : convert(Numbers.parse(text.substring(0, digitsEnd(text)), what, where), own, where);
  }

  /** Returns the unit that follows a number, or null. */
  static @Nullable Unit suffix(String text) {
    int end = digitsEnd(text);
    return end == 0 || end == text.length() ? null : Unit.find(text.substring(end));
  }

  private static int digitsEnd(String text) {
    int end = text.length();
    while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }
}
