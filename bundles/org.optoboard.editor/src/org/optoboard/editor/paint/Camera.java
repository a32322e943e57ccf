package org.optoboard.editor.paint;

import java.util.stream.DoubleStream;
import org.optoboard.editor.scene.Boxes;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;

/**
 * The part of the board that a canvas shows. Pixels count from the top left.
 *
 * @param centre the point of the board in the middle of the canvas
 * @param scale pixels per millimetre
 */
public record Camera(Point centre, double scale, int width, int height) {
  /** From ten metres on a screen to twenty pixels per micrometre. */
  private static final double WIDEST = 0.05;

  private static final double CLOSEST = 20_000;

  /** The share of the canvas that fitted contents take. */
  private static final double FILL = 0.88;

  public Camera {
    scale = Math.max(WIDEST, Math.min(CLOSEST, scale));
    width = Math.max(1, width);
    height = Math.max(1, height);
  }

  /** The column of a board's x. */
  public double column(double x) {
    return (x - centre.x()) * scale + width / 2.0;
  }

  /** The row of a board's y. */
  public double row(double y) {
    return (centre.y() - y) * scale + height / 2.0;
  }

  /** The point of the board under a pixel. */
  public Point point(double column, double row) {
    return new Point(
        centre.x() + (column - width / 2.0) / scale, centre.y() - (row - height / 2.0) / scale);
  }

  /** What is in view, with a margin in pixels. */
  public Box view(double margin) {
    return Box.of(point(0, 0)).including(point(width, height)).grown(margin / scale);
  }

  /** The same view on a canvas of another size. */
  public Camera resized(int newWidth, int newHeight) {
    return new Camera(centre, scale, newWidth, newHeight);
  }

  /** The board dragged by some pixels. */
  public Camera panned(double right, double down) {
    return new Camera(point(width / 2.0 - right, height / 2.0 - down), scale, width, height);
  }

  /** Zoomed by a factor, with the point under a pixel staying there. */
  public Camera zoomed(double factor, double column, double row) {
    Point fixed = point(column, row);
    Camera closer = new Camera(fixed, scale * factor, width, height);
    return closer.panned(column - width / 2.0, row - height / 2.0);
  }

  /** Showing all of a box, and at least a millimetre. */
  public Camera fitted(Box box) {
    double across = width / Math.max(1, box.maxX() - box.minX());
    double down = height / Math.max(1, box.maxY() - box.minY());
    return new Camera(Boxes.centre(box), FILL * Math.min(across, down), width, height);
  }

  /** The least of 1, 2 or 5 times a power of ten millimetres that spans some pixels. */
  public double roundStep(double pixels) {
    double least = pixels / scale;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 2, 5, 10)
            .filter(factor -> decade * factor >= least * (1 - 1e-9))
            .findFirst()
            .orElse(10);
  }
}
