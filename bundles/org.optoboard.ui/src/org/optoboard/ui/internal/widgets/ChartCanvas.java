package org.optoboard.ui.internal.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.optoboard.model.io.AtomicFiles;
import org.optoboard.plots.Chart;
import org.optoboard.plots.Csv;
import org.optoboard.plots.Png;
import org.optoboard.plots.Surface;
import org.optoboard.plots.Svg;
import org.optoboard.ui.internal.Failures;

/** Shows a chart, reads off the value under the pointer, and saves it from its context menu. */
final class ChartCanvas {
  private static final int VEIL = 170;

  private final Canvas canvas;
  private final Chart chart;
  private final Font label;
  private final Font title;
  private Chart.Probe probe = (x, y) -> Optional.empty();
  private Optional<String> reading = Optional.empty();
  private boolean stale;

  ChartCanvas(Composite parent, Chart chart) {
    this.chart = chart;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setData(chart);
    ResourceManager fonts = JFaceResources.managerFor(canvas);
    FontDescriptor small = JFaceResources.getDefaultFontDescriptor().increaseHeight(-1);
    label = fonts.create(small);
    title = fonts.create(small.setStyle(SWT.BOLD));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseMove, event -> read(probe.at(event.x, event.y)));
    canvas.addListener(SWT.MouseExit, event -> read(Optional.empty()));

    Menu menu = new Menu(canvas);
    addSave(menu, "Save as &SVG…", "svg", () -> Svg.of(chart).getBytes(UTF_8));
    addSave(menu, "Save as &PNG…", "png", () -> Png.of(chart));
    addSave(menu, "Save Data as &CSV…", "csv", () -> Csv.of(chart.data()).getBytes(UTF_8));
    canvas.setMenu(menu);
  }

  void setStale(boolean value) {
    if (stale != value) {
      stale = value;
      canvas.redraw();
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
    Surface surface = new ScreenSurface(gc, label, title);
    probe = chart.draw(surface, area.width, area.height);
    if (reading.isPresent()) {
      int band = (int) surface.lineHeight() + 10;
      gc.fillRectangle(0, 0, area.width, band);
      surface.text(reading.get(), area.width / 2.0, band / 2.0 + 4, Surface.Style.LABEL, 0x0072b2);
    }
    if (stale) {
      gc.setAlpha(VEIL);
      gc.fillRectangle(area);
    }
  }

  private void addSave(Menu menu, String text, String extension, Supplier<byte[]> contents) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
          dialog.setFileName(chart.key() + "." + extension);
          dialog.setOverwrite(true);
          dialog.openDialog().ifPresent(file -> save(Path.of(file), contents.get()));
        });
  }

  private static void save(Path file, byte[] contents) {
    try {
      AtomicFiles.write(file, contents);
    } catch (IOException e) {
      Failures.show("Cannot save " + file.getFileName(), e);
    }
  }
}
