package wattpath.viz;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers as a reader wants them, whatever the locale. */
final class Numbers {
  /** From here on, numbers are written with a power of ten. */
  static final double HUGE = 1e7;

  /** The characters of an exponent, and their ordinary forms. */
  static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  static final String LEVEL = "0123456789-";

  private Numbers() {}

  /** Returns four significant digits, or all the digits of a whole part below ten million. */
  static String plain(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "∞" : "–";
    }
    double size = Math.abs(value);
    if (size >= 1000 && size < HUGE) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return size == 0 || (size >= 1e-3 && size < 1000)
        ? round(value).toPlainString()
        : scientific(value);
  }

  /** Returns four significant digits and a power of ten. */
  static String scientific(double value) {
    BigDecimal rounded = round(value);
    int exponent = rounded.precision() - rounded.scale() - 1;
    StringBuilder text = new StringBuilder(rounded.movePointLeft(exponent).toPlainString());
    text.append("×10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(RAISED.charAt(LEVEL.indexOf(digit)));
    }
    return text.toString();
  }

  private static BigDecimal round(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
  }

  static String withUnit(double value, String unit) {
    return unit.isEmpty() ? plain(value) : plain(value) + " " + unit;
  }

  /** Returns the title of an axis or a legend. */
  static String titled(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }

  static String percent(double fraction) {
    if (!Double.isFinite(fraction)) {
      return plain(fraction);
    }
    MathContext digits = new MathContext(Math.abs(fraction) < 0.1 ? 2 : 3);
    double value = BigDecimal.valueOf(100 * fraction).round(digits).doubleValue();
    return value != 0 && Math.abs(value) < 1e-3 ? "<0.001%" : plain(value) + "%";
  }

  static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least a positive value. */
  static double roundStep(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double ratio = value / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  }

  /** Returns 1, 2 or 5 times powers of ten, from low to high and at least a ratio apart. */
  static List<Double> roundValues(double low, double high, double ratio) {
    return Stream.iterate(roundStep(low), at -> at <= high, at -> roundStep(ratio * at))
        .limit(50)
        .toList();
  }

  /** Returns evenly spaced round values from low to high, with at most the given number of gaps. */
  static List<Double> ticks(double low, double high, int gaps) {
    double step = roundStep((high - low) / gaps);
    double first = Math.ceil(low / step - 1e-9);
    return IntStream.rangeClosed(0, gaps)
        .mapToObj(k -> (first + k) * step + 0.0)
        .filter(tick -> tick <= high + 1e-9 * step)
        .toList();
  }
}
