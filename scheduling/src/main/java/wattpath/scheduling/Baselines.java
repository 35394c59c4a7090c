package wattpath.scheduling;

/** Computes {@link ScheduleBaselines}. */
final class Baselines {
  private Baselines() {}

  @SuppressWarnings("DoNotCallSuggester") // The baselines are not written yet.
  static ScheduleBaselines of(Instance instance, Variant variant) {
    throw new UnsupportedOperationException("baselines are not available yet");
  }
}
