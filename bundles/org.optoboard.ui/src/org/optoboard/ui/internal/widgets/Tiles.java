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
  static final int CHART_WIDTH = 230;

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
    List<List<Control>> best = List.of();
    double largest = -1;
    for (int perRow = tiles.size(); perRow > 0; perRow--) {
      List<List<Control>> rows = wrapped(tiles, perRow * CHART_WIDTH);
      int widest = rows.stream().mapToInt(Tiles::width).max().orElseThrow();
      double size = Math.min(CHART_WIDTH / ASPECT * width / widest, (double) height / rows.size());
      if (best.isEmpty() || (size > largest && height / rows.size() >= LEAST_HEIGHT)) {
        largest = size;
        best = rows;
      }
    }
    return best;
  }

  private static List<List<Control>> wrapped(List<Control> tiles, int width) {
    boolean single = width >= tiles.size() * CHART_WIDTH;
    List<List<Control>> rows = new ArrayList<>();
    for (Control tile : tiles) {
      if (rows.isEmpty()
          || (!single && width(rows.get(rows.size() - 1)) + width(List.of(tile)) > width)) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(tile);
    }
    return rows;
  }

  /** A very wide table scrolls by itself rather than squeeze the charts. */
  private static int width(List<Control> row) {
    return row.stream()
        .mapToInt(tile -> Math.min(3 * CHART_WIDTH, (Integer) tile.getLayoutData()))
        .sum();
  }
}
