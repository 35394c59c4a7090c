package wattpath.viz;

/**
 * The words around a picture.
 *
 * @param title what was solved, such as the input's file name
 * @param powerUnit such as {@code W}, or empty where power has no unit
 * @param trafficUnit such as {@code Mbit/s}, or empty where traffic has no unit
 */
public record Caption(String title, String powerUnit, String trafficUnit) {
  /** Returns a caption without units. */
  public static Caption of(String title) {
    return new Caption(title, "", "");
  }
}
