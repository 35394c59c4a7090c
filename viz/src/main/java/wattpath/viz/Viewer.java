package wattpath.viz;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The window: a picture that zooms and pans, above its controls. Lives on Swing's thread. */
final class Viewer {
  private static final int FRAME_MILLIS = 33;
  private static final double ZOOM_PER_NOTCH = 1.15;

  private final Picture picture;
  private final JButton play = new JButton();
  private final JSlider slider;
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final JComponent canvas =
      new JComponent() {
        private static final long serialVersionUID = 1L;

        @Override
        protected void paintComponent(Graphics g) {
          picture.paint(
              (Graphics2D) g, getSize(), new Shot(slider.getValue(), seconds, color, zoom));
        }
      };

  private @Nullable Metric color;
  private Camera zoom = Camera.IDENTITY;
  private double seconds;

  /** The share of the current stop's time that has passed. */
  private double progress;

  private long lastTick;

  private Viewer(Picture picture, Shot first) {
    this.picture = picture;
    color = first.color();
    slider = new JSlider(0, picture.stops().count() - 1, first.stop());
  }

  /** Opens the window, and returns once the user has closed it. */
  static void show(String title, Picture picture, Shot first) throws InterruptedException {
    CountDownLatch closed = new CountDownLatch(1);
    FutureTask<Void> opening =
        new FutureTask<>(() -> new Viewer(picture, first).open(title, closed), null);
    SwingUtilities.invokeLater(opening);
    try {
      opening.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the window did not open", e);
    }
    closed.await();
  }

  private void open(String title, CountDownLatch closed) {
    JFrame window = new JFrame(title + " · Wattpath");
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    Dimension natural = picture.size();
    canvas.setPreferredSize(
        new Dimension(
            Math.min(natural.width, screen.width), Math.min(natural.height, screen.height - 100)));
    canvas.setOpaque(true);
    addGestures();
    window.add(canvas, BorderLayout.CENTER);
    window.add(controls(), BorderLayout.SOUTH);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            timer.stop();
            closed.countDown();
          }
        });
    setPlaying(true);
    // Centred before it exists: after a move, AWT on a bare X server may keep the old position.
    window.setSize(window.getContentPane().getPreferredSize());
    window.setLocationRelativeTo(null);
    window.pack();
    window.setVisible(true);
  }

  private JComponent controls() {
    play.setPreferredSize(new JButton("Pause").getPreferredSize());
    play.addActionListener(event -> setPlaying(!timer.isRunning()));
    slider.addChangeListener(event -> canvas.repaint());
    slider.setOpaque(false);
    if (picture.stops() instanceof Stops.Stages stages) {
      labelStages(stages.titles());
    }
    JPanel choices = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 0));
    choices.setOpaque(false);
    List<Metric> metrics = picture.metrics();
    if (metrics.size() > 1) {
      JComboBox<String> colors = new JComboBox<>();
      metrics.forEach(metric -> colors.addItem(metric == Metric.POWER ? "Power" : "Utilisation"));
      colors.setSelectedIndex(color == null ? 0 : metrics.indexOf(color));
      colors.addActionListener(
          event -> {
            color = metrics.get(colors.getSelectedIndex());
            canvas.repaint();
          });
      choices.add(plain(colors));
    }
    JButton reset = new JButton("Reset zoom");
    reset.addActionListener(event -> setZoom(Camera.IDENTITY));
    choices.add(plain(reset));
    JPanel bar = new JPanel(new BorderLayout(10, 0));
    bar.setBackground(Color.decode(Pen.COLORS.grid()));
    bar.setBorder(BorderFactory.createEmptyBorder(8, Pen.EDGE, 8, Pen.EDGE - 8));
    JPanel left = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    left.setOpaque(false);
    left.add(plain(play));
    bar.add(left, BorderLayout.WEST);
    bar.add(slider, BorderLayout.CENTER);
    bar.add(choices, BorderLayout.EAST);
    return bar;
  }

  private void labelStages(List<String> titles) {
    slider.setMajorTickSpacing(1);
    slider.setPaintLabels(true);
    for (int stage = 0; stage < titles.size(); stage++) {
      JLabel label = (JLabel) slider.getLabelTable().get(stage);
      label.setText(titles.get(stage));
      label.setFont(Pen.PLAIN);
    }
    // The slider measures its labels when it is given them.
    slider.setLabelTable(slider.getLabelTable());
    slider.setSnapToTicks(true);
  }

  private static JComponent plain(JComponent control) {
    control.setBackground(Color.WHITE);
    control.setFont(Pen.font(13, false));
    return control;
  }

  private void addGestures() {
    MouseAdapter gestures =
        new MouseAdapter() {
          private Point2D grip = new Point2D.Double();

          @Override
          public void mousePressed(MouseEvent event) {
            grip = event.getPoint();
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            setZoom(
                zoom.then(new Camera(1, event.getX() - grip.getX(), event.getY() - grip.getY())));
            grip = event.getPoint();
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent event) {
            double wanted =
                zoom.zoom() * Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
            double factor = Math.max(1, Math.min(200, wanted)) / zoom.zoom();
            double rest = 1 - factor;
            setZoom(zoom.then(new Camera(factor, rest * event.getX(), rest * event.getY())));
          }
        };
    canvas.addMouseListener(gestures);
    canvas.addMouseMotionListener(gestures);
    canvas.addMouseWheelListener(gestures);
  }

  private void setZoom(Camera value) {
    zoom = value;
    canvas.repaint();
  }

  private void setPlaying(boolean playing) {
    play.setText(playing ? "Pause" : "Play");
    lastTick = System.nanoTime();
    if (playing) {
      timer.start();
    } else {
      timer.stop();
    }
  }

  private void tick() {
    long now = System.nanoTime();
    double passed = Math.min(0.1, (now - lastTick) / 1e9);
    lastTick = now;
    seconds += passed;
    if (!slider.getValueIsAdjusting()) {
      progress += passed * picture.stops().rate();
      slider.setValue((slider.getValue() + (int) progress) % picture.stops().count());
      progress %= 1;
    }
    canvas.repaint();
    canvas.getToolkit().sync();
  }
}
