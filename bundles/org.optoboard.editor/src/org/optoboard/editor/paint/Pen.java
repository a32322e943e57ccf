package org.optoboard.editor.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.optoboard.editor.scene.Core;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;

/**
 * Draws shapes given in the board's coordinates. Shapes collect until {@link #paint} gives them a
 * colour. Thicknesses and sizes are in pixels.
 */
public final class Pen {
  /** A text that lies beside a point of the board, in the direction of the pose. */
  public record Caption(Pose place, String text, int colour) {}

  /** How far a chord may stray from its curve, in pixels. */
  private static final double FLATNESS = 0.12;

  private final Raster raster;
  private final Camera camera;
  private final double density;
  private final double scale;
  private final double left;
  private final double top;
  private final List<Caption> captions = new ArrayList<>();

  /** The raster may be larger than the camera's canvas, on a display of high density. */
  public Pen(Raster raster, Camera camera) {
    this.raster = raster;
    this.camera = camera;
    density = (double) raster.width() / camera.width();
    scale = camera.scale() * density;
    left = camera.point(0, 0).x();
    top = camera.point(0, 0).y();
  }

  /** What is in view. */
  public Camera camera() {
    return camera;
  }

  /** The texts that were asked for, most important first. */
  public List<Caption> captions() {
    return captions;
  }

  /** Asks for a text beside a point. */
  public void caption(Point point, String text, int colour) {
    caption(new Pose(point.x(), point.y(), Math.PI / 4), text, colour);
  }

  /** Asks for a text just ahead of a pose. */
  public void caption(Pose place, String text, int colour) {
    captions.add(new Caption(place, text, colour));
  }

  /** Paints the shapes drawn since the last call. */
  public void paint(int colour) {
    raster.fill(colour, 1);
  }

  /** Paints the shapes drawn since the last call, with an opacity from 0 to 1. */
  public void paint(int colour, double opacity) {
    raster.fill(colour, opacity);
  }

  /** The tolerance in millimetres within which polygons look like their curves. */
  public double tolerance() {
    return FLATNESS / scale;
  }

  /** Fills a polygon of either orientation. */
  public void polygon(List<Point> points) {
    double area = 0;
    for (int i = 1; i + 1 < points.size(); i++) {
      Point origin = points.get(0);
      Point a = points.get(i);
      Point b = points.get(i + 1);
      area +=
          (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
    }
    for (int i = 0; i < points.size(); i++) {
      Point a = points.get(i);
      Point b = points.get((i + 1) % points.size());
      edge(area > 0 ? a : b, area > 0 ? b : a);
    }
  }

  /** Draws a straight line. */
  public void line(Point from, Point to, double thickness) {
    double length = from.distance(to);
    if (length > 0) {
      bar(
          from.x(),
          from.y(),
          (to.x() - from.x()) / length,
          (to.y() - from.y()) / length,
          length,
          thickness / camera.scale() / 2);
    }
  }

  /** Draws a line through points. */
  public void polyline(List<Point> points, double thickness) {
    for (int i = 1; i < points.size(); i++) {
      line(points.get(i - 1), points.get(i), thickness);
    }
  }

  /** Draws a closed line through points. */
  public void loop(List<Point> points, double thickness) {
    polyline(points, thickness);
    if (points.size() > 2) {
      line(points.get(points.size() - 1), points.get(0), thickness);
    }
  }

  /** The corners of a regular polygon around a point; the first lies at an angle from +x. */
  public List<Point> regular(Point centre, double radius, int corners, double angle) {
    return IntStream.range(0, corners)
        .mapToObj(
            i ->
                new Pose(centre.x(), centre.y(), angle + 2 * Math.PI * i / corners)
                    .point(radius / camera.scale(), 0))
        .toList();
  }

  /** Draws a core at its true width, but no thinner than {@code least}, plus {@code halo}. */
  public void core(Core core, double least, double halo) {
    Piece piece = core.piece();
    shape(piece.site().pose(), core.cos(), core.sin(), piece.shape(), least, halo);
  }

  /** Draws a shape like a core. */
  public void shape(Pose start, Shape shape, double least) {
    shape(start, Math.cos(start.heading()), Math.sin(start.heading()), shape, least, 0);
  }

  /** Sets every pixel. */
  void clear(int colour) {
    Arrays.fill(raster.pixels(), colour);
  }

  /** Sets the pixel at a point at once. */
  void dot(double x, double y, int colour) {
    raster.set((int) Math.floor((x - left) * scale), (int) Math.floor((top - y) * scale), colour);
  }

  private void shape(Pose start, double cos, double sin, Shape shape, double least, double halo) {
    double thinnest = least / camera.scale();
    double margin = halo / camera.scale();
    double half = (Math.max(shape.startWidth(), thinnest) + margin) / 2;
    if (shape instanceof Shape.Arc arc) {
      ring(start, cos, sin, arc, half);
    } else if (shape instanceof Shape.Taper taper) {
      int steps = taper.wallCurvature() == 0 ? 1 : 48;
      List<Point> walls = new ArrayList<>();
      for (int i = 0; i <= steps; i++) {
        double station = taper.length() * i / steps;
        double reach = (Math.max(taper.width(station), thinnest) + margin) / 2;
        walls.add(start.point(station, -reach));
        walls.add(0, start.point(station, reach));
      }
      polygon(walls);
    } else {
      bar(start.x(), start.y(), cos, sin, shape.length(), half);
    }
  }

  private void bar(double x, double y, double cos, double sin, double length, double half) {
    double endX = x + length * cos;
    double endY = y + length * sin;
    double dx = half * sin;
    double dy = -half * cos;
    edge(x + dx, y + dy, endX + dx, endY + dy);
    edge(endX + dx, endY + dy, endX - dx, endY - dy);
    edge(endX - dx, endY - dy, x - dx, y - dy);
    edge(x - dx, y - dy, x + dx, y + dy);
  }

  /** Steps round the centre of an arc; (ux, uy) points from the centre to the centre line. */
  private void ring(Pose start, double cos, double sin, Shape.Arc arc, double half) {
    double side = Math.signum(arc.sweep());
    double ux = side * sin;
    double uy = -side * cos;
    double x = start.x() - arc.radius() * ux;
    double y = start.y() - arc.radius() * uy;
    double rightWall = Math.max(0, arc.radius() + side * half);
    double leftWall = Math.max(0, arc.radius() - side * half);
    int steps =
        1 + (int) (Math.abs(arc.sweep()) * Math.sqrt(arc.radius() * scale / (8 * FLATNESS)));
    double stepCos = Math.cos(arc.sweep() / steps);
    double stepSin = Math.sin(arc.sweep() / steps);
    edge(x + leftWall * ux, y + leftWall * uy, x + rightWall * ux, y + rightWall * uy);
    for (int i = 0; i < steps; i++) {
      double vx = ux * stepCos - uy * stepSin;
      double vy = ux * stepSin + uy * stepCos;
      edge(x + rightWall * ux, y + rightWall * uy, x + rightWall * vx, y + rightWall * vy);
      edge(x + leftWall * vx, y + leftWall * vy, x + leftWall * ux, y + leftWall * uy);
      ux = vx;
      uy = vy;
    }
    edge(x + rightWall * ux, y + rightWall * uy, x + leftWall * ux, y + leftWall * uy);
  }

  private void edge(Point from, Point to) {
    edge(from.x(), from.y(), to.x(), to.y());
  }

  private void edge(double x0, double y0, double x1, double y1) {
    raster.edge((x0 - left) * scale, (top - y0) * scale, (x1 - left) * scale, (top - y1) * scale);
  }
}
