package org.optoboard.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.optoboard.plots.Area;
import org.optoboard.plots.Chart;
import org.optoboard.plots.Surface;
import org.optoboard.plots.Viewing;

/**
 * Shows a chart and reads off the value under the pointer. A drag or the wheel zooms, and a double
 * click shows everything again. Its context menu changes the axes, and saves it as it is shown.
 */
final class ChartCanvas {
  private static final int VEIL = 170;
  private static final int ACCENT = 0x0072b2;
  private static final int SMALLEST_DRAG = 6;
  private static final double WHEEL_STEP = 1.3;

  private final Canvas canvas;
  private final Font label;
  private final Font title;
  private Chart chart;
  private Chart.@Nullable Probe probe;
  private Optional<String> reading = Optional.empty();
  private @Nullable Point pressed;
  private @Nullable Area band;
  private boolean stale;

  ChartCanvas(Composite parent, Chart first) {
    chart = first;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setData(chart);
    canvas.setLayoutData(Tiles.CHART_WIDTH);
    ResourceManager fonts = JFaceResources.managerFor(canvas);
    FontDescriptor small = JFaceResources.getDefaultFontDescriptor().increaseHeight(-1);
    label = fonts.create(small);
    title = fonts.create(small.setStyle(SWT.BOLD));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, e -> pressed = e.button == 1 ? new Point(e.x, e.y) : null);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.MouseDoubleClick, event -> view(chart.viewing().showing(null)));
    canvas.addListener(SWT.MouseExit, event -> read(Optional.empty()));
    new ChartMenu(canvas, () -> chart, this::view);
  }

  void setStale(boolean value) {
    if (stale != value) {
      stale = value;
      canvas.redraw();
    }
  }

  private void view(Viewing viewing) {
    chart = chart.viewed(viewing);
    canvas.setData(chart);
    canvas.redraw();
  }

  private void move(Event pointer) {
    Point from = pressed;
    if (from != null) {
      band =
          new Area(
              Math.min(from.x, pointer.x),
              Math.min(from.y, pointer.y),
              Math.max(from.x, pointer.x),
              Math.max(from.y, pointer.y));
      canvas.redraw();
    }
    read(probe == null ? Optional.empty() : probe.at(pointer.x, pointer.y));
  }

  private void release() {
    if (band != null && probe != null && Math.min(band.width(), band.height()) >= SMALLEST_DRAG) {
      view(chart.viewing().showing(probe.window(band)));
    }
    pressed = null;
    band = null;
    canvas.redraw();
  }

  /** The point under the pointer stays where it is. */
  private void wheel(Event wheel) {
    if (probe != null && wheel.count != 0) {
      double factor = wheel.count > 0 ? 1 / WHEEL_STEP : WHEEL_STEP;
      Area now = probe.area();
      Area next =
          new Area(
              wheel.x + factor * (now.left() - wheel.x),
              wheel.y + factor * (now.top() - wheel.y),
              wheel.x + factor * (now.right() - wheel.x),
              wheel.y + factor * (now.bottom() - wheel.y));
      view(chart.viewing().showing(probe.window(next)));
    }
  }

  private void read(Optional<String> value) {
    if (!value.equals(reading)) {
      reading = value;
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    gc.fillRectangle(area);
    Surface surface = new ScreenSurface(gc, label, title, reading.isEmpty());
    probe = chart.draw(surface, area.width, area.height);
    if (band != null) {
      surface.line(band.border(), 1, ACCENT);
    }
    if (reading.isPresent()) {
      double line = surface.lineHeight() / 2 + 9;
      surface.text(reading.get(), area.width / 2.0, line, Surface.Style.LABEL, ACCENT);
    }
    if (stale) {
      gc.setAlpha(VEIL);
      gc.fillRectangle(area);
    }
  }
}
