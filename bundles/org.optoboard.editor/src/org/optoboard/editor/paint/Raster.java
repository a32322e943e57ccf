package org.optoboard.editor.paint;

import java.util.Arrays;

/**
 * Fills polygons with exact antialiasing by summing the signed area to the right of each edge.
 *
 * <p>The cost is the length of the edges plus one sweep per colour, however many polygons there are
 * and however often they cross. Native paths slow down with both. Polygons of one orientation merge
 * without seams.
 */
public final class Raster {
  /** Rows are swept in runs of 2^4 pixels; a run without an edge has one coverage. */
  private static final int RUN_BITS = 4;

  private static final int RUN = 1 << RUN_BITS;

  private final int width;
  private final int height;
  private final int stride;
  private final int[] pixels;
  private final float[] area;
  private final boolean[] touched;
  private int firstRow = Integer.MAX_VALUE;
  private int lastRow = -1;

  public Raster(int width, int height) {
    this.width = width;
    this.height = height;
    stride = ((width >> RUN_BITS) + 2) * RUN;
    pixels = new int[width * height];
    area = new float[stride * height];
    touched = new boolean[area.length >> RUN_BITS];
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The pixels row by row, as 0xRRGGBB; not a copy. */
  public int[] pixels() {
    return pixels;
  }

  /** Sets one pixel, if it is on the raster. */
  void set(int column, int row, int colour) {
    if (column >= 0 && column < width && row >= 0 && row < height) {
      pixels[row * width + column] = colour;
    }
  }

  /** Adds one edge of a closed polygon. */
  void edge(double x0, double y0, double x1, double y1) {
    double top = Math.max(0, Math.min(y0, y1));
    double bottom = Math.min(height, Math.max(y0, y1));
    if (!(top < bottom)) {
      return;
    }
    double slope = (x1 - x0) / (y1 - y0);
    double sign = y1 > y0 ? 1 : -1;
    double x = x0 + (top - y0) * slope;
    int row = (int) top;
    firstRow = Math.min(firstRow, row);
    for (double y = top; y < bottom; y = ++row) {
      double rise = (bottom < row + 1 ? bottom : row + 1) - y;
      double next = x + rise * slope;
      if (slope > 0) {
        span(row * stride, x, next, sign * rise);
      } else {
        span(row * stride, next, x, sign * rise);
      }
      x = next;
    }
    lastRow = Math.max(lastRow, row - 1);
  }

  /** Paints the polygons added so far and forgets them; the opacity runs from 0 to 1. */
  void fill(int colour, double opacity) {
    float full = (float) (256 * opacity);
    for (int row = firstRow; row <= lastRow; row++) {
      float cover = 0;
      for (int start = 0; start < stride; start += RUN) {
        int run = (row * stride + start) >> RUN_BITS;
        if (touched[run] || Math.abs(cover) > 1e-3f) {
          cover = sweep(row, start, cover, colour, full);
          touched[run] = false;
        }
      }
    }
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
  }

  private float sweep(int row, int start, float coverBefore, int colour, float full) {
    float cover = coverBefore;
    int cell = row * stride + start;
    int pixel = row * width + start;
    int count = Math.min(RUN, width - start);
    for (int i = 0; i < count; i++) {
      cover += area[cell + i];
      float share = Math.abs(cover);
      int alpha = (int) ((share < 1 ? share : 1) * full + 0.5f);
      if (alpha > 0) {
        pixels[pixel + i] = blend(pixels[pixel + i], colour, alpha);
      }
    }
    Arrays.fill(area, cell, cell + RUN, 0);
    return cover;
  }

  /** Mixes two colours; alpha runs from 0 to 256. */
  static int blend(int below, int above, int alpha) {
    int redAndBlue = ((above & 0xff00ff) * alpha + (below & 0xff00ff) * (256 - alpha)) >>> 8;
    int green = ((above & 0xff00) * alpha + (below & 0xff00) * (256 - alpha)) >>> 8;
    return (redAndBlue & 0xff00ff) | (green & 0xff00);
  }

  /** Spreads the rise of an edge within one row over the pixels from left to right. */
  private void span(int base, double left, double right, double rise) {
    if (left >= width) {
      return;
    }
    if (right <= 0) {
      add(base, 0, rise, 0);
      return;
    }
    int column = (int) left;
    if (left >= 0 && right <= column + 1) {
      add(base, column, rise, (left + right) / 2 - column);
      return;
    }
    double risePerPixel = rise / (right - left);
    double from = left;
    if (left < 0) {
      add(base, 0, -left * risePerPixel, 0);
      from = 0;
      column = 0;
    }
    for (double end = right < width ? right : width; from < end; from = ++column) {
      double to = end < column + 1 ? end : column + 1;
      add(base, column, (to - from) * risePerPixel, (from + to) / 2 - column);
    }
  }

  private void add(int base, int column, double rise, double middle) {
    int cell = base + column;
    area[cell] += (float) (rise * (1 - middle));
    area[cell + 1] += (float) (rise * middle);
    touched[cell >> RUN_BITS] = true;
    touched[(cell + 1) >> RUN_BITS] = true;
  }
}
