package org.optoboard.ui.internal.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.optoboard.model.io.AtomicFiles;
import org.optoboard.plots.Chart;
import org.optoboard.plots.Csv;
import org.optoboard.plots.Png;
import org.optoboard.plots.Spacing;
import org.optoboard.plots.Svg;
import org.optoboard.plots.Viewing;
import org.optoboard.ui.internal.Failures;

/** The context menu of a chart: its axes, and saving it. */
final class ChartMenu {
  private final Menu menu;
  private final Supplier<Chart> shown;
  private final Consumer<Viewing> view;

  ChartMenu(Control canvas, Supplier<Chart> shown, Consumer<Viewing> view) {
    this.shown = shown;
    this.view = view;
    menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> fill());
    canvas.setMenu(menu);
  }

  private void fill() {
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    Chart chart = shown.get();
    Viewing now = chart.viewing();
    add(SWT.PUSH, "Show &All", () -> view.accept(now.showing(null)))
        .setEnabled(now.window() != null);
    addSpacings("Values", chart.valueSpacings(), now.y(), y -> new Viewing(now.x(), y, null));
    addSpacings(
        "Horizontal Axis", chart.horizontalSpacings(), now.x(), x -> new Viewing(x, now.y(), null));
    new MenuItem(menu, SWT.SEPARATOR);
    add(SWT.PUSH, "Save as &SVG…", () -> save("svg", Svg.of(chart).getBytes(UTF_8)));
    add(SWT.PUSH, "Save as &PNG…", () -> save("png", Png.of(chart)));
    add(SWT.PUSH, "Save Data as &CSV…", () -> save("csv", Csv.of(chart.data()).getBytes(UTF_8)));
  }

  private void addSpacings(
      String axis, List<Spacing> offered, Spacing now, Function<Spacing, Viewing> with) {
    if (offered.size() > 1) {
      new MenuItem(menu, SWT.SEPARATOR);
      for (Spacing spacing : offered) {
        String name =
            switch (spacing) {
              case LINEAR -> "Linear " + axis;
              case LOGARITHMIC -> "Logarithmic " + axis;
              case DECIBEL -> axis + " in dB";
            };
        add(SWT.CHECK, name, () -> view.accept(with.apply(spacing))).setSelection(spacing == now);
      }
    }
  }

  private MenuItem add(int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  private void save(String extension, byte[] contents) {
    FileDialog dialog = new FileDialog(menu.getShell(), SWT.SAVE);
    dialog.setFileName(shown.get().key() + "." + extension);
    dialog.setOverwrite(true);
    Optional<Path> file = dialog.openDialog().map(Path::of);
    try {
      if (file.isPresent()) {
        AtomicFiles.write(file.get(), contents);
      }
    } catch (IOException e) {
      Failures.show("Cannot save the chart", e);
    }
  }
}
