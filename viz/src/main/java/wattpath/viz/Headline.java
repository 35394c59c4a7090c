package wattpath.viz;

import java.util.List;
import java.util.Optional;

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

    /** Returns the saving on mean powers once the chassis count too, if the caption has them. */
    static Optional<Figure> withChassis(double power, double baseline, Caption caption) {
      double chassis = caption.chassisPower();
      if (chassis <= 0) {
        return Optional.empty();
      }
      String saving = Numbers.percent((baseline - power) / (baseline + chassis));
      return Optional.of(
          new Figure(
              "With chassis",
              saving,
              "of " + Numbers.withUnit(baseline + chassis, caption.powerUnit())));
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
