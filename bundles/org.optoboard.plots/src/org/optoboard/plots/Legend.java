package org.optoboard.plots;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.api.result.Curve;

/** The names of a plot's curves, in up to three rows above it. One curve needs none. */
final class Legend {
  private static final int MOST_ROWS = 3;
  private static final double SWATCH = 14;

  private final Surface surface;
  private final double width;
  private final List<List<String>> rows = new ArrayList<>();
  private final int count;

  Legend(Surface surface, List<Curve> curves, double width, double height) {
    this.surface = surface;
    this.width = width;
    count = curves.size();
    int mostRows = (int) Math.max(1, Math.min(MOST_ROWS, height / (8 * surface.lineHeight())));
    double room = 0;
    for (int i = 0; count > 1 && i < count; i++) {
      String label = curves.get(i).label();
      boolean lastRow = rows.size() == mostRows;
      if (room < extent(label) + (lastRow && i < count - 1 ? extent(more(count)) : 0)) {
        if (lastRow) {
          break;
        }
        rows.add(new ArrayList<>());
        room = width - 2 * Frame.GAP;
      }
      rows.get(rows.size() - 1).add(label);
      room -= extent(label);
    }
  }

  double height() {
    return rows.size() * surface.lineHeight();
  }

  void draw(double top) {
    int curve = 0;
    double x = 0;
    double y = top - surface.lineHeight() / 2;
    for (List<String> row : rows) {
      x = Math.max(Frame.GAP, (width - row.stream().mapToDouble(this::extent).sum()) / 2);
      x = curve + row.size() < count && row.equals(rows.get(rows.size() - 1)) ? Frame.GAP : x;
      y += surface.lineHeight();
      for (String label : row) {
        new Pen(surface, new Area(0, 0, width, y), curve++).dash(x + SWATCH / 2, y, SWATCH);
        write(label, x + SWATCH + Frame.GAP, y);
        x += extent(label);
      }
    }
    if (!rows.isEmpty() && curve < count) {
      write(more(count - curve), x, y);
    }
  }

  private static String more(int hidden) {
    return "and " + hidden + " more";
  }

  private double extent(String label) {
    return SWATCH + 3 * Frame.GAP + surface.textWidth(label, Surface.Style.LABEL);
  }

  private void write(String text, double left, double y) {
    double centre = left + surface.textWidth(text, Surface.Style.LABEL) / 2;
    surface.text(text, centre, y, Surface.Style.LABEL, Frame.INK);
  }
}
