package org.optoboard.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays out children in as many rows as makes them largest. A child's layout data is the least width
 * at which it can be read; a row is shared out in proportion.
 */
final class Tiles extends Layout {
  /** The least width of a chart. */
  static final int CHART_WIDTH = 290;

  private static final int LEAST_HEIGHT = 210;

  /** The shape, as width over height, in which a chart reads best. */
  private static final double ASPECT = 1.4;

  /** The least size that the rows chosen for an offered size need. */
  @Override
  protected Point computeSize(Composite parent, int width, int height, boolean changed) {
    int widest = rows(parent, width, height).stream().mapToInt(Tiles::width).max().orElse(0);
    return new Point(widest, 0);
  }

  @Override
  protected void layout(Composite parent, boolean changed) {
    Rectangle area = parent.getClientArea();
    Rectangle inSight = parent.getParent().getClientArea();
    List<List<Control>> rows = rows(parent, inSight.width, inSight.height);
    for (int row = 0; row < rows.size(); row++) {
      int top = area.height * row / rows.size();
      int bottom = area.height * (row + 1) / rows.size();
      int whole = width(rows.get(row));
      int done = 0;
      for (Control tile : rows.get(row)) {
        int left = area.width * done / whole;
        done += width(List.of(tile));
        tile.setBounds(left, top, area.width * done / whole - left, bottom - top);
      }
    }
  }

  private static List<List<Control>> rows(Composite parent, int width, int height) {
    List<Control> tiles = List.of(parent.getChildren());
    int perRow = Math.max(1, tiles.size());
    double best = 0;
    for (int rows = 1; rows <= Math.min(tiles.size(), Math.max(1, height / LEAST_HEIGHT)); rows++) {
      int columns = (tiles.size() + rows - 1) / rows;
      double size = Math.min(width / ASPECT / columns, (double) height / rows);
      if (size > best) {
        best = size;
        perRow = columns;
      }
    }
    List<List<Control>> rows = new ArrayList<>();
    for (int first = 0; first < tiles.size(); first += perRow) {
      rows.add(tiles.subList(first, Math.min(tiles.size(), first + perRow)));
    }
    return rows;
  }

  private static int width(List<Control> row) {
    return row.stream().mapToInt(tile -> (Integer) tile.getLayoutData()).sum();
  }
}
