package org.optoboard.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.model.units.Numbers;

/** Draws everything on the canvas that has text: captions, rulers, the loss scale and warnings. */
final class Lettering {
  private static final int PAD = 4;
  private static final int TICK = 4;
  private static final int STALE_TEXT = 0x97a3af;
  private static final int WARNING_BACKGROUND = 0x5c2328;

  private final Graphics graphics;
  private final Camera camera;
  private final int lineHeight;
  private final double step;
  private final int decimals;
  private final int rulerWidth;

  Lettering(Graphics graphics, Camera camera) {
    this.graphics = graphics;
    this.camera = camera;
    graphics.setFont(smallFont());
    lineHeight = measure("0").height;
    step = camera.roundStep(64);
    decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    String format = "%." + decimals + "f";
    rulerWidth =
        2 * TICK
            + Stream.of(camera.view(0).minY(), camera.view(0).maxY(), -100.0)
                .mapToInt(y -> measure(String.format(Locale.ROOT, format, y)).width)
                .max()
                .orElseThrow();
  }

  /** Draws each caption that does not cover an earlier one. */
  void captions(List<Pen.Caption> captions) {
    List<Rectangle> taken = new ArrayList<>();
    for (Pen.Caption caption : captions) {
      Dimension size = measure(caption.text());
      double cos = Math.cos(caption.place().heading());
      double sin = Math.sin(caption.place().heading());
      double reach = 1 / Math.max(Math.abs(cos), Math.abs(sin));
      int x =
          (int)
              (camera.column(caption.place().x())
                  + reach * cos * (size.width / 2.0 + PAD)
                  - size.width / 2.0);
      int y =
          (int)
              (camera.row(caption.place().y())
                  - reach * sin * (size.height / 2.0 + 2)
                  - size.height / 2.0);
      int inView = Math.max(rulerWidth + 2, Math.min(x, camera.width() - size.width - 2));
      // A text that has to slide back into view moves up a line, off what it names.
      Rectangle place =
          new Rectangle(inView, inView == x ? y : y - size.height, size.width, size.height);
      if (Math.abs(inView - x) < size.width + 2 * PAD
          && taken.stream().noneMatch(place::intersects)) {
        taken.add(place);
        text(caption.text(), place.x, place.y, caption.colour());
      }
    }
  }

  void rulers() {
    Box view = camera.view(0);

    int top = lineHeight + TICK + 2;
    int left = rulerWidth;
    box(0, 0, camera.width(), top, Colours.RULER);
    box(0, 0, left, camera.height(), Colours.RULER);
    for (long i = (long) Math.ceil(view.minX() / step * 5); i * step / 5 < view.maxX(); i++) {
      int x = (int) Math.floor(camera.column(i * step / 5));
      String label = Numbers.format(i * step / 5, decimals);
      int half = i % 5 == 0 ? measure(label).width / 2 : 0;
      if (x > left) {
        box(x, top - (i % 5 == 0 ? TICK : 2), 1, i % 5 == 0 ? TICK : 2, Colours.TEXT);
      }
      if (half > 0 && x - half > left && x + half < camera.width()) {
        text(label, x - half, 1, Colours.TEXT);
      }
    }
    for (long i = (long) Math.ceil(view.minY() / step * 5); i * step / 5 < view.maxY(); i++) {
      int y = (int) Math.floor(camera.row(i * step / 5));
      if (y > top) {
        box(left - (i % 5 == 0 ? TICK : 2), y, i % 5 == 0 ? TICK : 2, 1, Colours.TEXT);
      }
      if (i % 5 == 0 && y - lineHeight / 2 > top && y + lineHeight / 2 < camera.height()) {
        String label = Numbers.format(i * step / 5, decimals);
        text(label, left - TICK - 2 - measure(label).width, y - lineHeight / 2, Colours.TEXT);
      }
    }
    text("mm", PAD, 1, Colours.TEXT);
  }

  void lossScale(boolean stale) {
    String title = stale ? "Loss in dB/cm (out of date)" : "Loss in dB/cm";
    int cell = measure("0.03").width + 2 * PAD;
    int width = Math.max(cell * Colours.lossSteps(), measure(title).width);
    int x = camera.width() - width - 4 * PAD;
    int y = camera.height() - 2 * lineHeight - 7 * PAD;
    box(x - 2 * PAD, y - PAD, width + 4 * PAD, 2 * lineHeight + 5 * PAD, Colours.RULER);
    text(title, x, y, Colours.TEXT);
    for (int step = 0; step < Colours.lossSteps(); step++) {
      box(x + step * cell, y + lineHeight + 2, cell, 2 * PAD, Colours.ofLossStep(step));
      text(
          Numbers.format(Colours.lossFrom(step)),
          x + step * cell,
          y + lineHeight + 3 * PAD,
          Colours.TEXT);
    }
  }

  /** Draws lines of text below and to the right of a point, or wherever else they fit. */
  void readout(String text, boolean stale, Point at) {
    Font font = JFaceResources.getDialogFont();
    Dimension size = FigureUtilities.getTextExtents(text, font).getExpanded(4 * PAD, 2 * PAD);
    int x = (int) camera.column(at.x()) + 5 * PAD;
    int y = (int) camera.row(at.y()) + 5 * PAD;
    x -= x + size.width > camera.width() ? size.width + 10 * PAD : 0;
    y -= y + size.height > camera.height() ? size.height + 10 * PAD : 0;
    box(x - 1, y - 1, size.width + 2, size.height + 2, Colours.GRID);
    box(x, y, size.width, size.height, Colours.RULER);
    graphics.setFont(font);
    graphics.setForegroundColor(colour(stale ? STALE_TEXT : Colours.SELECTION));
    graphics.drawText(text, x + 2 * PAD, y + PAD);
    graphics.setFont(smallFont());
  }

  void warning(String message) {
    if (message.isEmpty()) {
      return;
    }
    TextLayout layout = new TextLayout(Display.getCurrent());
    try {
      layout.setFont(JFaceResources.getDialogFont());
      layout.setText(message);
      layout.setWidth(Math.max(100, Math.min(layout.getBounds().width + 2, camera.width() - 140)));
      int width = layout.getBounds().width;
      int x = (camera.width() - width) / 2;
      int y = 2 * lineHeight + 2 * PAD;
      box(
          x - 3 * PAD,
          y - 2 * PAD,
          width + 6 * PAD,
          layout.getBounds().height + 4 * PAD,
          WARNING_BACKGROUND);
      graphics.setForegroundColor(colour(Colours.SELECTION));
      graphics.drawTextLayout(layout, x, y);
    } finally {
      layout.dispose();
    }
  }

  private void box(int x, int y, int width, int height, int rgb) {
    graphics.setBackgroundColor(colour(rgb));
    graphics.fillRectangle(x, y, width, height);
  }

  private void text(String text, int x, int y, int rgb) {
    graphics.setForegroundColor(colour(rgb));
    graphics.drawString(text, x, y);
  }

  private static Dimension measure(String text) {
    return FigureUtilities.getStringExtents(text, smallFont());
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  private static Font smallFont() {
    String key = Lettering.class.getName();
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, JFaceResources.getDialogFontDescriptor().increaseHeight(-2).getFontData());
    }
    return fonts.get(key);
  }
}
