package wattpath.network;

import org.jspecify.annotations.Nullable;

/** Argument checks whose messages can be shown to a user. */
final class Require {
  private Require() {}

  static void atLeast(String name, @Nullable Double value, int least) {
    if (value != null && !(value >= least && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          name + " must be a finite number of at least " + least + ", not " + value);
    }
  }

  static void positive(String name, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be a finite number above 0, not " + value);
    }
  }
}
