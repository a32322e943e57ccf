package org.optoboard.ui.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.optoboard.plots.Area;
import org.optoboard.plots.Surface;

/** Lets a chart draw on a widget. */
final class ScreenSurface implements Surface {
  private static final int UPRIGHT = -90;

  private final GC gc;
  private final Font label;
  private final Font title;
  private final boolean titled;

  /** {@code titled} is false while something else takes the title's place. */
  ScreenSurface(GC gc, Font label, Font title, boolean titled) {
    this.titled = titled;
    this.gc = gc;
    this.label = label;
    this.title = title;
    gc.setAntialias(SWT.ON);
    gc.setInterpolation(SWT.NONE);
  }

  @Override
  public double textWidth(String text, Style style) {
    gc.setFont(style == Style.TITLE ? title : label);
    return gc.stringExtent(text).x;
  }

  @Override
  public double lineHeight() {
    gc.setFont(label);
    return gc.getFontMetrics().getHeight();
  }

  @Override
  public void text(String text, double x, double y, Style style, int colour) {
    if (style == Style.TITLE && !titled) {
      return;
    }
    int top = (int) Math.round(-lineHeight() / 2);
    int left = (int) Math.round(-textWidth(text, style) / 2);
    gc.setForeground(colour(colour));
    if (style != Style.UPRIGHT_LABEL) {
      gc.drawString(text, (int) Math.round(x) + left, (int) Math.round(y) + top, true);
      return;
    }
    Transform turned = new Transform(gc.getDevice());
    try {
      turned.translate((float) Math.rint(x), (float) Math.rint(y));
      turned.rotate(UPRIGHT);
      gc.setTransform(turned);
      gc.drawString(text, left, top, true);
      gc.setTransform(null);
    } finally {
      turned.dispose();
    }
  }

  @Override
  public void line(double[] points, double width, int colour) {
    if (points.length == 0) {
      return;
    }
    // Thin lines are axes and grids, which look sharp only on whole pixels.
    double[] at = width > 1 ? points : Arrays.stream(points).map(Math::rint).toArray();
    Path path = new Path(gc.getDevice());
    try {
      path.moveTo((float) at[0], (float) at[1]);
      for (int i = 2; i < at.length; i += 2) {
        path.lineTo((float) at[i], (float) at[i + 1]);
      }
      gc.setForeground(colour(colour));
      gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND));
      gc.drawPath(path);
    } finally {
      path.dispose();
    }
  }

  @Override
  public void image(int[] pixels, int columns, Area area) {
    int rows = pixels.length / columns;
    ImageData data = new ImageData(columns, rows, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    int left = (int) Math.rint(area.left());
    int top = (int) Math.rint(area.top());
    int width = Math.max(1, (int) Math.rint(area.right()) - left);
    int height = Math.max(1, (int) Math.rint(area.bottom()) - top);
    Image image = new Image(gc.getDevice(), data);
    try {
      gc.drawImage(image, 0, 0, columns, rows, left, top, width, height);
    } finally {
      image.dispose();
    }
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
