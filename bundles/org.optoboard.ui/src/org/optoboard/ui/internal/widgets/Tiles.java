package org.optoboard.ui.internal.widgets;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Lays out children as equal tiles, in as many rows as makes them largest. */
final class Tiles extends Layout {
  /** The shape, as width over height, in which a chart reads best. */
  private static final double ASPECT = 1.4;

  @Override
  protected Point computeSize(Composite parent, int width, int height, boolean changed) {
    return new Point(Math.max(0, width), Math.max(0, height));
  }

  @Override
  protected void layout(Composite parent, boolean changed) {
    Control[] tiles = parent.getChildren();
    Rectangle area = parent.getClientArea();
    int columns = 1;
    double best = 0;
    for (int tried = 1; tried <= tiles.length; tried++) {
      double size =
          Math.min(area.width / ASPECT / tried, (double) area.height / rows(tiles.length, tried));
      if (size > best) {
        best = size;
        columns = tried;
      }
    }
    int rows = rows(tiles.length, columns);
    for (int i = 0; i < tiles.length; i++) {
      int row = i / columns;
      int inRow = Math.min(columns, tiles.length - row * columns);
      int left = area.width * (i % columns) / inRow;
      int right = area.width * (i % columns + 1) / inRow;
      int top = area.height * row / rows;
      tiles[i].setBounds(left, top, right - left, area.height * (row + 1) / rows - top);
    }
  }

  private static int rows(int tiles, int columns) {
    return (tiles + columns - 1) / columns;
  }
}
