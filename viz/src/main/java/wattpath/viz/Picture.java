package wattpath.viz;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.List;

/** A scene as Java draws it, for the window and the image files. */
interface Picture {
  /** The natural width of a wide picture, in pixels. */
  int WIDTH = 1100;

  /** Returns the natural size. */
  Dimension size();

  /** Returns what a slider and a GIF move through. */
  Stops stops();

  /** Returns what can colour this picture, the default first. */
  List<Metric> metrics();

  /** Returns the colours in use beside black and white, for a GIF's table. */
  List<String> colors();

  /** Paints the whole area. */
  void paint(Graphics2D g, Dimension size, Shot shot);
}
