package org.optoboard.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.plots.Chart;
import org.optoboard.plots.Tables;
import org.optoboard.plots.Wording;

/** Shows any result: its figures and warnings as text, and below them its charts and tables. */
public final class ResultPane {
  private final Composite pane;
  private final Label figures;
  private final List<ChartCanvas> charts = new ArrayList<>();
  private final List<Control> tables = new ArrayList<>();

  /** Makes the widgets. */
  public ResultPane(Composite parent, Result result) {
    this(parent, result, Chart.of(result));
  }

  /** Makes the widgets, with other charts than the result's own. */
  public ResultPane(Composite parent, Result result, List<Chart> shown) {
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    figures =
        Notes.add(
            pane,
            result.figures().stream()
                .map(figure -> unbroken(figure.label() + " " + Wording.value(figure)))
                .collect(Collectors.joining("   ·   ")));
    result.warnings().forEach(warning -> Notes.add(pane, Notes.warning(warning)));

    ScrolledComposite scroller = new ScrolledComposite(pane, SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller);
    Composite tiles = new Composite(scroller, SWT.NONE);
    Tiles layout = new Tiles();
    tiles.setLayout(layout);
    scroller.setContent(tiles);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event -> {
          Rectangle inSight = scroller.getClientArea();
          scroller.setMinWidth(layout.computeSize(tiles, inSight.width, inSight.height, true).x);
        });

    shown.forEach(chart -> charts.add(new ChartCanvas(tiles, chart)));
    result.tables().forEach(table -> tables.add(addTable(tiles, table)));
  }

  /** The widget. */
  public Control control() {
    return pane;
  }

  /** Fades the result while it no longer belongs to the board as it is. */
  public void setStale(boolean stale) {
    figures.setEnabled(!stale);
    tables.forEach(table -> table.setEnabled(!stale));
    charts.forEach(chart -> chart.setStale(stale));
  }

  private static String unbroken(String text) {
    return text.replace(' ', '\u00a0');
  }

  private static Control addTable(Composite parent, Table table) {
    List<Column<List<@Nullable Object>>> columns = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      int index = columns.size();
      columns.add(
          new Column<>(
              Wording.heading(column.label(), column.unit()),
              Tables.isNumeric(table, index),
              row -> Tables.cell(table, row, index)));
    }
    DataTable<List<@Nullable Object>> widget = new DataTable<>(parent, row -> row, row -> false);
    widget.show(columns, table.rows());
    widget.control().setToolTipText(table.title());
    widget.control().setLayoutData(widget.preferredWidth());
    return widget.control();
  }
}
