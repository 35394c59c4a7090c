package wattpath.sim.result;

import java.util.Objects;

/** The version of Wattpath, which results record. */
public final class Version {
  private Version() {}

  /** Returns, for example, {@code wattpath 0.1.0}. */
  public static String text() {
    return "wattpath "
        + Objects.requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
