package wattpath.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of a process.
 *
 * @param megabytes its peak resident memory
 */
record Outcome(double seconds, double megabytes, String output) {
  /**
   * Returns the number after the last {@code label} that starts a line, or NaN if there is none.
   */
  double figure(String label) {
    Matcher matcher =
        Pattern.compile("(?m)^\\s*" + Pattern.quote(label) + "\\s+([0-9][0-9,.eE+-]*)")
            .matcher(output);
    double last = Double.NaN;
    while (matcher.find()) {
      last = Double.parseDouble(matcher.group(1).replace(",", ""));
    }
    return last;
  }
}
