package org.optoboard.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.optoboard.plots.Csv;

/**
 * A table that sorts on a click, copies as text, and stays quick with many thousands of rows. It
 * keeps its order and its selection when the rows are replaced.
 *
 * @param <R> the type of the rows
 */
public final class DataTable<R> {
  private static final int ROWS_MEASURED = 30;
  private static final int FIRST_SIZE = 200;
  private static final int PADDING = 18;

  private final Table table;
  private final Function<R, Object> identity;
  private final Predicate<R> stale;
  private List<Column<R>> columns = List.of();
  private List<R> given = List.of();
  private List<R> shown = List.of();

  /**
   * Makes an empty table.
   *
   * @param identity what stays the same in a row when its values change
   * @param stale the rows to show in grey italics
   */
  public DataTable(Composite parent, Function<R, Object> identity, Predicate<R> stale) {
    this.identity = identity;
    this.stale = stale;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    // GTK complains of scroll bars in a table that has no size yet.
    table.setSize(FIRST_SIZE, FIRST_SIZE);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    Menu menu = new Menu(table);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy Table");
    copy.addListener(SWT.Selection, event -> copy(shown));
    table.setMenu(menu);
  }

  /** The widget. */
  public Table control() {
    return table;
  }

  /** Replaces the contents. */
  public void show(List<Column<R>> newColumns, List<R> rows) {
    boolean same = headings(newColumns).equals(headings(columns));

    Set<Object> selected = selection().stream().map(identity).collect(Collectors.toSet());
    columns = newColumns;
    given = rows;
    if (!same) {
      makeColumns();
    }
    arrange(selected);
    widenColumns();
  }

  /** The width at which no column is cut off. */
  public int preferredWidth() {
    return Arrays.stream(table.getColumns(), 0, columns.size())
            .mapToInt(TableColumn::getWidth)
            .sum()
        + PADDING;
  }

  /** The selected rows, from the top. */
  public List<R> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(shown::get).toList();
  }

  /** The rows, from the top. */
  public List<R> rows() {
    return shown;
  }

  /** Selects rows and scrolls to them, without telling listeners. */
  public void select(Predicate<R> wanted) {
    table.setSelection(indices(wanted));
  }

  /** Lets the Copy command of a view put the selected rows on the clipboard. */
  public void handleCopyIn(IViewSite view) {
    view.getActionBars()
        .setGlobalActionHandler(
            ActionFactory.COPY.getId(),
            new Action() {
              @Override
              public void run() {
                copy(selection());
              }
            });
  }

  private int[] indices(Predicate<R> wanted) {
    return IntStream.range(0, shown.size()).filter(i -> wanted.test(shown.get(i))).toArray();
  }

  private static <R> List<String> headings(List<Column<R>> columns) {
    return columns.stream().map(Column::heading).toList();
  }

  private void makeColumns() {
    table.setRedraw(false);
    table.setItemCount(0);
    table.setSortColumn(null);
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    for (Column<R> column : columns) {
      TableColumn widget = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
      widget.setText(column.heading().replace("&", "&&"));
      widget.addListener(SWT.Selection, event -> sortBy(widget));
    }
    // GTK stretches the last column, which would carry its numbers away from the others.
    new TableColumn(table, SWT.LEFT).setWidth(PADDING / 2);
    table.setRedraw(true);
  }

  private void sortBy(TableColumn column) {
    boolean again = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
    table.setSortColumn(column);
    table.setSortDirection(again ? SWT.DOWN : SWT.UP);
    arrange(selection().stream().map(identity).collect(Collectors.toSet()));
    widenColumns();
  }

  private void arrange(Set<Object> selected) {
    TableColumn sorted = table.getSortColumn();
    boolean descending = table.getSortDirection() == SWT.DOWN;
    shown = sorted == null ? given : columns.get(table.indexOf(sorted)).sorted(given, descending);
    table.setItemCount(shown.size());
    table.clearAll();
    table.deselectAll();
    table.select(indices(row -> selected.contains(identity.apply(row))));
  }

  private void widenColumns() {
    GC measure = new GC(table);
    try {
      int stride = Math.max(1, shown.size() / ROWS_MEASURED);
      for (int i = 0; i < columns.size(); i++) {
        TableColumn widget = table.getColumn(i);
        int arrow = widget.equals(table.getSortColumn()) ? PADDING : 0;
        measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        int width = measure.textExtent(columns.get(i).heading()).x + arrow;
        measure.setFont(table.getFont());
        for (int row = shown.size() - 1; row >= 0; row -= stride) {
          width = Math.max(width, measure.textExtent(columns.get(i).text(shown.get(row))).x);
        }
        if (width + PADDING > widget.getWidth()) {
          widget.setWidth(width + PADDING);
        }
      }
    } finally {
      measure.dispose();
    }
  }

  private void fill(TableItem item, int index) {
    if (index < 0 || index >= shown.size()) {
      // GTK asks for rows while it removes them.
      return;
    }
    R row = shown.get(index);
    item.setText(columns.stream().map(column -> column.text(row)).toArray(String[]::new));
    if (stale.test(row)) {
      item.setForeground(table.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
      item.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
    }
  }

  private void copy(List<R> rows) {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    for (R row : rows) {
      List<@Nullable Object> line = new ArrayList<>();
      columns.forEach(column -> line.add(column.value().apply(row)));
      cells.add(line);
    }
    Clipboard clipboard = new Clipboard(table.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {Csv.tabSeparated(headings(columns), cells)},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
