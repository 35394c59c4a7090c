package wattpath.viz;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.io.OutputStream;
import wattpath.network.RoutingResult;
import wattpath.scheduling.ScheduleResult;

/** A result, laid out and ready to show. The same result always gives the same picture. */
public final class View {

  private final Scene scene;

  private View(Scene scene) {

    this.scene = scene;
  }

  /** Returns a map of a routing and of the stages that led to it. */
  public static View of(RoutingResult result, Caption caption) {
    return new View(RoutingScene.of(result, caption));
  }

  /**
   * Returns a map of a simulation, step by step.
   *
   * @throws IllegalArgumentException if it has no steps
   */
  public static View of(Timeline timeline, Caption caption) {
    return new View(TimelineScene.of(timeline, caption));
  }

  /** Returns a Gantt chart of a schedule. */
  public static View of(ScheduleResult result, Caption caption) {
    return new View(ScheduleScene.of(result, caption));
  }

  /** Writes one self-contained page. The stream is left open. */
  public void writeHtml(OutputStream out) throws IOException {
    HtmlPage.write(scene.page(), scene.headline().title(), scene, out);
  }

  /**
   * Writes a still picture. It needs no display. The stream is left open.
   *
   * @throws IllegalArgumentException if the options ask for something that the result lacks
   */
  public void writePng(ImageOptions options, OutputStream out) throws IOException {
    Images.writePng(scene.picture(), options, out);
  }

  /**
   * Writes a looping animation. It needs no display. The stream is left open.
   *
   * @throws IllegalArgumentException if the options ask for something that the result lacks
   */
  public void writeGif(ImageOptions options, OutputStream out) throws IOException {
    Images.writeGif(scene.picture(), options, out);
  }

  /**
   * Opens a window, and returns once the user has closed it.
   *
   * @throws IllegalArgumentException if the options ask for something that the result lacks
   * @throws HeadlessException if there is no display
   */
  public void showWindow(ImageOptions options) throws InterruptedException {
    if (!hasDisplay()) {
      throw new HeadlessException();
    }
    Picture picture = scene.picture();
    Viewer.show(scene.headline().title(), picture, Images.first(picture, options));
  }

  /** Returns true if a window can open. */
  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance();
    } catch (AWTError | LinkageError e) {
      // DISPLAY names a server that does not answer, or this Java lacks its desktop libraries.
      return false;
    }
  }
}
