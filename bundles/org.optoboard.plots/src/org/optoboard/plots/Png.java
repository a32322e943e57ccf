package org.optoboard.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a chart as a PNG image, at twice the size of the SVG. It needs a font, but no display. */
public final class Png implements Surface {
  private static final int ZOOM = 2;

  private final Graphics2D graphics;
  private final Font plain = new Font(Font.SANS_SERIF, Font.PLAIN, Svg.FONT_SIZE);

  private Png(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** The contents of the file. */
  public static byte[] of(Chart chart) {
    BufferedImage image =
        new BufferedImage(ZOOM * Svg.WIDTH, ZOOM * Svg.HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(ZOOM, ZOOM);
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, Svg.WIDTH, Svg.HEIGHT);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      chart.draw(new Png(graphics), Svg.WIDTH, Svg.HEIGHT);
    } finally {
      graphics.dispose();
    }
    return encode(image);
  }

  static BufferedImage picture(int[] pixels, int columns) {
    int rows = pixels.length / columns;
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, columns, rows, pixels, 0, columns);
    return image;
  }

  static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public double textWidth(String text, Style style) {
    return graphics.getFontMetrics(font(style)).stringWidth(text);
  }

  @Override
  public double lineHeight() {
    return graphics.getFontMetrics(plain).getHeight();
  }

  @Override
  public void text(String text, double x, double y, Style style, int colour) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    if (style == Style.UPRIGHT_LABEL) {
      graphics.rotate(-Math.PI / 2);
    }
    graphics.setFont(font(style));
    graphics.setColor(new Color(colour));
    graphics.drawString(text, (float) (-textWidth(text, style) / 2), 0.35f * Svg.FONT_SIZE);
    graphics.setTransform(before);
  }

  @Override
  public void line(double[] points, double width, int colour) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < points.length; i += 2) {
      if (i == 0) {
        path.moveTo(points[0], points[1]);
      } else {
        path.lineTo(points[i], points[i + 1]);
      }
    }
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }

  @Override
  public void image(int[] pixels, int columns, Area area) {
    BufferedImage picture = picture(pixels, columns);
    AffineTransform place = AffineTransform.getTranslateInstance(area.left(), area.top());
    place.scale(area.width() / columns, area.height() / picture.getHeight());
    graphics.drawImage(picture, place, null);
  }

  private Font font(Style style) {
    return style == Style.TITLE ? plain.deriveFont(Font.BOLD) : plain;
  }
}
