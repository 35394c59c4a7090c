package wattpath.scheduling;

import wattpath.engine.Settings;

/** Solves one variant. */
final class MigratorySolver {
  private MigratorySolver() {}

  @SuppressWarnings("DoNotCallSuggester") // The solver is not written yet.
  static Solution solve(Instance instance, Settings settings) {
    throw new UnsupportedOperationException("this variant is not available yet");
  }
}
