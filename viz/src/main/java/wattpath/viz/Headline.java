package wattpath.viz;

import java.util.List;

/** The title and the main figures above a picture. */
record Headline(String title, String subtitle, List<Figure> figures, List<String> warnings) {
  /** One number, what it is, and a few words of context. */
  record Figure(String label, String value, String note) {
    static Figure bound(String value) {
      return new Figure("Lower bound", value, "proven");
    }

    static Figure gap(double gap, boolean optimal) {
      return optimal
          ? new Figure("Gap", "0%", "proven optimal")
          : new Figure("Gap", Numbers.percent(gap), "above the bound");
    }

    static Figure saving(double cost, double baseline, String baselineName) {
      double saving = baseline > 0 ? 1 - cost / baseline : 0;
      return new Figure(
          saving < -1e-9 ? "Extra cost" : "Saving",
          Numbers.percent(Math.abs(saving) < 1e-9 ? 0 : Math.abs(saving)),
          "vs. " + baselineName);
    }
  }
}
