package wattpath.viz;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways to draw text and lines in the palette's colours. */
record Pen(Graphics2D g) {
  static final Palette COLORS = Palette.STANDARD;
  static final double LEFT = 0;
  static final double CENTER = 0.5;
  static final double RIGHT = 1;
  static final int HEADER_HEIGHT = 66;
  static final int EDGE = 18;

  private static final Font FACE = face();
  static final Font PLAIN = font(LabelPlacer.FONT_SIZE, false);
  static final Font BOLD = font(LabelPlacer.FONT_SIZE, true);

  Pen {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /** Labels are placed for Helvetica's widths; Java's own sans-serif can be much wider. */
  private static Font face() {
    return Stream.of("Helvetica", "Arial", "Liberation Sans")
        .map(name -> new Font(name, Font.PLAIN, 1))
        .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
        .findFirst()
        .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
  }

  static Font font(double size, boolean bold) {
    return FACE.deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size);
  }

  double width(String text, Font font) {
    return layout(text, font).getAdvance();
  }

  /** Writes text with the given share of its width to the left of x. */
  void text(String text, double x, double y, double align, Font font, String color) {

    g.setColor(Color.decode(color));
    TextLayout layout = layout(text, font);
    layout.draw(g, (float) (x - align * layout.getAdvance()), (float) y);
  }

  /** Writes centred text on a white outline, so that it stays legible on top of lines. */
  void label(String text, double x, double y) {
    TextLayout layout = layout(text, PLAIN);
    Shape outline =
        layout.getOutline(AffineTransform.getTranslateInstance(x - layout.getAdvance() / 2, y));
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(outline);
    text(text, x, y, CENTER, PLAIN, COLORS.ink());
  }

  /** Writes the title of a vertical axis. */
  void upright(String text, double y) {
    AffineTransform before = g.getTransform();
    g.rotate(-Math.PI / 2, EDGE + 8, y);
    text(text, EDGE + 8, y, CENTER, PLAIN, COLORS.ink());
    g.setTransform(before);
  }

  void stroke(Shape shape, double width, String color, float... dashes) {
    g.setColor(Color.decode(color));
    float[] pattern = dashes.length == 0 ? null : dashes;
    g.setStroke(
        new BasicStroke(
            (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
    g.draw(shape);
  }

  void line(double x1, double y1, double x2, double y2, String color) {
    stroke(new Line2D.Double(x1, y1, x2, y2), 1, color);
  }

  void fill(Shape shape, String color) {
    g.setColor(Color.decode(color));
    g.fill(shape);
  }

  void blank(double top, double width, double height) {
    fill(new Rectangle2D.Double(0, top, width, height), "#ffffff");
  }

  /** Marks something that has failed. */
  void cross(Point2D at) {
    for (int slope : new int[] {-4, 4}) {
      Shape bar =
          new Line2D.Double(at.getX() - 4, at.getY() - slope, at.getX() + 4, at.getY() + slope);
      stroke(bar, 2, COLORS.failed());
    }
  }

  /** Writes the title on the left and the main figures on the right. */
  void header(Headline headline, double width) {
    double x = width - EDGE;
    Font large = font(17, true);
    Font small = font(10, false);
    for (int i = headline.figures().size() - 1; i >= 0; i--) {
      Headline.Figure figure = headline.figures().get(i);
      double words = Math.max(width(figure.label(), small), width(figure.note(), small));
      x -= Math.max(width(figure.value(), large), words);
      text(figure.label(), x, 20, LEFT, small, COLORS.muted());
      text(figure.value(), x, 38, LEFT, large, COLORS.ink());
      text(figure.note(), x, 52, LEFT, small, COLORS.muted());
      line(x - 10, 11, x - 10, 55, COLORS.grid());
      x -= 22;
    }
    double shrink = Math.min(1, (x - EDGE) / width(headline.title(), large));
    text(headline.title(), EDGE, 31, LEFT, font(17 * Math.max(0, shrink), true), COLORS.ink());
    text(headline.subtitle(), EDGE, 49, LEFT, PLAIN, COLORS.muted());
    line(EDGE, HEADER_HEIGHT - 2.5, width - EDGE, HEADER_HEIGHT - 2.5, COLORS.grid());
  }

  /** Raises ordinary digits for an exponent, since few fonts have all the superscript ones. */
  private TextLayout layout(String text, Font font) {
    StringBuilder lowered = new StringBuilder(text.isEmpty() ? " " : text);
    int[] raised =
        IntStream.range(0, text.length())
            .filter(i -> Numbers.RAISED.indexOf(text.charAt(i)) >= 0)
            .toArray();
    for (int i : raised) {
      lowered.setCharAt(i, Numbers.LEVEL.charAt(Numbers.RAISED.indexOf(text.charAt(i))));
    }
    // Java's logical font borrows glyphs from others; a physical font does not.
    Font able =
        font.canDisplayUpTo(lowered.toString()) < 0
            ? font
            : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
    AttributedString styled = new AttributedString(lowered.toString());
    styled.addAttribute(TextAttribute.FONT, able);
    for (int i : raised) {
      Font small =
          able.deriveFont(Map.of(TextAttribute.SUPERSCRIPT, TextAttribute.SUPERSCRIPT_SUPER));
      styled.addAttribute(TextAttribute.FONT, small, i, i + 1);
    }
    return new TextLayout(styled.getIterator(), g.getFontRenderContext());
  }
}
