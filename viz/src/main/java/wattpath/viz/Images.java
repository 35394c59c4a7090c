package wattpath.viz;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Draws pictures into PNG and GIF files. */
final class Images {
  private static final int PNG_WIDTH = 2000;
  private static final int GIF_WIDTH = 900;

  /** A GIF's delays are in hundredths of a second. */
  private static final int GIF_DELAY = 10;

  private Images() {}

  static void writePng(Picture picture, ImageOptions options, OutputStream out) throws IOException {
    BufferedImage image =
        render(
            picture,
            Objects.requireNonNullElse(options.width(), PNG_WIDTH),
            first(picture, options));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      writer.setOutput(stream);
      writer.write(image);
      writer.dispose();
    }
  }

  static void writeGif(Picture picture, ImageOptions options, OutputStream out) throws IOException {
    int width = Objects.requireNonNullElse(options.width(), GIF_WIDTH);
    int period = (int) Math.round(100 * Particles.PERIOD / GIF_DELAY);
    Shot first = first(picture, options);
    List<Integer> reel =
        options.at() == null
            ? picture.stops().reel(period)
            : Collections.nCopies(period, first.stop());
    try (GifWriter gif = new GifWriter(out, picture.colors(), GIF_DELAY)) {
      for (int i = 0; i < reel.size(); i++) {
        double seconds = i * GIF_DELAY / 100.0;
        gif.add(
            render(picture, width, new Shot(reel.get(i), seconds, first.color(), first.zoom())));
      }
    }
  }

  /** Returns the still shot that the options ask for, or throws if the picture has none such. */
  static Shot first(Picture picture, ImageOptions options) {
    requireFonts();
    String at = options.at();
    if (picture.metrics().isEmpty() && (at != null || options.color() != null)) {
      throw new IllegalArgumentException(
          "a schedule has no stages, steps or link colours to choose");
    }
    if (options.color() != null && !picture.metrics().contains(options.color())) {
      throw new IllegalArgumentException(
          "no link states a capacity, so colour can show only power");
    }
    int stop = at == null ? picture.stops().main() : picture.stops().named(at);
    return new Shot(stop, null, options.color(), Camera.IDENTITY);
  }

  /** Returns a white image with a drawing on it, at so many pixels to the drawing's one. */
  static BufferedImage render(Dimension size, double density, Consumer<Graphics2D> drawing) {
    int width = (int) Math.max(1, Math.round(size.width * density));
    int height = (int) Math.max(1, Math.round(size.height * density));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.scale(density, density);
    drawing.accept(g);
    g.dispose();
    return image;
  }

  /** Servers often have no font, or a Java without the libraries that read one. */
  private static void requireFonts() {
    try {
      if (!new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay('A')) {
        throw noFonts(null);
      }
    } catch (InternalError | LinkageError e) {
      throw noFonts(e);
    }
  }

  private static UncheckedIOException noFonts(@Nullable Throwable cause) {
    return new UncheckedIOException(
        new IOException(
            "Java finds no font to draw with; install fontconfig and a font such as Liberation Sans, or write an HTML page, which needs neither",
            cause));
  }

  private static BufferedImage render(Picture picture, int width, Shot shot) {
    Dimension size = picture.size();
    return render(size, (double) width / size.width, g -> picture.paint(g, size, shot));
  }
}
