package wattpath.viz;

/**
 * The words around a picture.
 *
 * @param title what was solved, such as the input's file name
 * @param powerUnit such as {@code W}, or empty where power has no unit
 * @param trafficUnit such as {@code Mbit/s}, or empty where traffic has no unit
 * @param chassisPower of all nodes together, or 0; it is shown beside the links' power, so that
 *     their saving is not taken for the whole network's
 */
public record Caption(String title, String powerUnit, String trafficUnit, double chassisPower) {
  /** Makes a caption that says nothing of chassis. */
  public Caption(String title, String powerUnit, String trafficUnit) {
    this(title, powerUnit, trafficUnit, 0);
  }

  public Caption withTitle(String value) {
    return new Caption(value, powerUnit, trafficUnit, chassisPower);
  }

  /** Returns a caption without units. */
  public static Caption of(String title) {
    return new Caption(title, "", "");
  }
}
