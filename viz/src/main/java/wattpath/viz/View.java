package wattpath.viz;

import java.io.IOException;
import java.io.OutputStream;
import wattpath.network.RoutingResult;
import wattpath.scheduling.ScheduleResult;

/** A result, laid out and ready to show. The same result always gives the same picture. */
public final class View {
  private final String kind;
  private final Scene scene;

  private View(String kind, Scene scene) {
    this.kind = kind;
    this.scene = scene;
  }

  /** Returns a map of a routing and of the stages that led to it. */
  public static View of(RoutingResult result, Caption caption) {
    return new View("routing", RoutingScene.of(result, caption));
  }

  /**
   * Returns a map of a simulation, step by step.
   *
   * @throws IllegalArgumentException if it has no steps
   */
  public static View of(Timeline timeline, Caption caption) {
    return new View("simulation", TimelineScene.of(timeline, caption));
  }

  /** Returns a Gantt chart of a schedule. */
  public static View of(ScheduleResult result, Caption caption) {
    return new View("schedule", ScheduleScene.of(result, caption));
  }

  /** Writes one self-contained page. The stream is left open. */
  public void writeHtml(OutputStream out) throws IOException {
    HtmlPage.write(kind, scene.headline().title(), (Record) scene, out);
  }
}
