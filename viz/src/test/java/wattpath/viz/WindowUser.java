package wattpath.viz;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;

/** Opens the window on a display and uses it with the mouse. {@link ViewerTest} runs it. */
final class WindowUser {
  private final Robot robot = new Robot();
  private JFrame window;

  private WindowUser() throws Exception {}

  public static void main(String[] arguments) throws Exception {
    View view = View.of(Examples.timeline(), Examples.CAPTION);
    Thread user = new Thread(WindowUser::useOrExit);
    user.start();
    view.showWindow(ImageOptions.DEFAULT);
    System.out.println("closed");
  }

  private static void useOrExit() {
    try {
      new WindowUser().use();
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private void use() throws Exception {
    await(
        "the window opens", () -> Arrays.stream(JFrame.getFrames()).anyMatch(Component::isShowing));
    window = (JFrame) JFrame.getFrames()[0];
    await("a map shows", () -> Arrays.stream(screen()).distinct().count() > 200);
    int[] playing = screen();
    await("it moves", () -> !Arrays.equals(screen(), playing));
    JButton play = find(window, JButton.class).findFirst().orElseThrow();
    click(play, 10);
    await("it pauses", () -> play.getText().equals("Play") && Arrays.equals(screen(), screen()));
    JSlider slider = find(window, JSlider.class).findFirst().orElseThrow();
    int step = slider.getValue();
    int[] paused = screen();
    click(slider, step < 3 ? slider.getWidth() - 20 : 20);
    await(
        "the slider changes it",
        () -> slider.getValue() != step && !Arrays.equals(screen(), paused));
    int[] fitted = screen();
    robot.mouseMove(window.getX() + 300, window.getY() + 300);
    robot.mouseWheel(-3);
    await("the wheel zooms", () -> !Arrays.equals(screen(), fitted));
    SwingUtilities.invokeLater(
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(40);
    while (!condition.call()) {
      assertThat(System.nanoTime()).as(what).isLessThan(deadline);
      Thread.sleep(50);
    }
    System.out.println(what);
  }

  /** Returns the pixels above the controls, once a few frames have had time to pass. */
  private int[] screen() {
    robot.delay(150);
    Component canvas = window.getContentPane().getComponent(0);
    BufferedImage image =
        robot.createScreenCapture(new Rectangle(canvas.getLocationOnScreen(), canvas.getSize()));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private void click(Component component, int x) {
    Rectangle bounds = new Rectangle(component.getLocationOnScreen(), component.getSize());
    robot.mouseMove(bounds.x + x, bounds.y + bounds.height / 2);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private static <T> Stream<T> find(Component component, Class<T> type) {
    return type.isInstance(component)
        ? Stream.of(type.cast(component))
        : Arrays.stream(((Container) component).getComponents())
            .flatMap(child -> find(child, type));
  }
}
