package org.optoboard.imports.dxf;

import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.imports.outline.Drawing;
import org.optoboard.imports.outline.Spline;
import org.optoboard.imports.outline.Stroke;
import org.optoboard.model.schema.Schema;

/** Turns the entities of a DXF file, with its blocks expanded, into the strokes of a drawing. */
final class DxfShapes {
  private static final int DEEPEST = 32;

  /** These have their coordinates in their own plane, which an extrusion of −Z turns over. */
  private static final Set<String> IN_OWN_PLANE =
      Set.of("ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "INSERT");

  private final DxfFile file;
  private final Drawing drawing;
  private final Deque<DxfFile.Block> inside = new ArrayDeque<>();

  private DxfShapes(DxfFile file, Drawing drawing) {
    this.file = file;
    this.drawing = drawing;
  }

  static void draw(DxfFile file, double millimetres, Drawing drawing) throws InputException {
    new DxfShapes(file, drawing)
        .all(file.entities, "0", AffineTransform.getScaleInstance(millimetres, millimetres));
  }

  private void all(List<Entity> entities, String parentLayer, AffineTransform place)
      throws InputException {
    for (Entity entity : entities) {
      drawing.spend(1, entity.line());
      String layer = entity.text(8, "0");
      try {
        entity(entity, layer.equals("0") ? parentLayer : layer, place);
      } catch (IllegalArgumentException e) {
        throw drawing.fault(entity.line(), entity.type() + ": " + e.getMessage());
      }
    }
  }

  private void entity(Entity entity, String layer, AffineTransform place) throws InputException {
    if (entity.number(67, 0) == 1) {
      drawing.skip("entity in paper space", 1);
      return;
    }
    AffineTransform map = new AffineTransform(place);
    if (IN_OWN_PLANE.contains(entity.type())) {
      if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6) {
        drawing.skip("entity that is tilted out of the plane", 1);
        return;
      }
      map.scale(entity.number(230, 1) < 0 ? -1 : 1, 1);
    }
    double tolerance =
        Stroke.CHORD_ERROR
            / Math.max(
                Math.hypot(map.getScaleX(), map.getShearY()),
                Math.hypot(map.getShearX(), map.getScaleY()));
    Stroke stroke =
        switch (entity.type()) {
          case "LINE" -> Stroke.through(List.of(entity.point(10), entity.point(11)), entity.line());
          case "CIRCLE" -> arc(entity, 0, 360);
          case "ARC" -> arc(entity, entity.number(50), entity.number(51));
          case "LWPOLYLINE" -> polyline(entity, entity.tags());
          case "POLYLINE" ->
              entity.flag(16 | 64)
                  ? null
                  : polyline(
                      entity,
                      entity.vertices().stream()
                          .filter(vertex -> !vertex.flag(16))
                          .flatMap(vertex -> vertex.tags().stream())
                          .toList());
          case "ELLIPSE" -> ellipse(entity, tolerance);
          case "SPLINE" -> spline(entity, tolerance);
          default -> null;
        };
    if (stroke != null) {
      drawing.add(layer, stroke.mapped(map));
    } else if (entity.type().equals("INSERT")) {
      insert(entity, layer, map);
    } else {
      drawing.skip(Schema.excerpt(entity.type()), 1);
    }
  }

  private void insert(Entity insert, String layer, AffineTransform place) throws InputException {
    String name = Schema.excerpt(insert.text(2, ""));
    DxfFile.Block block = file.blocks.get(insert.text(2, ""));
    if (block == null) {
      throw new IllegalArgumentException("there is no block \"" + name + "\"");
    }
    if (inside.stream().anyMatch(outer -> outer.header().line() == block.header().line())
        || inside.size() >= DEEPEST) {
      throw new IllegalArgumentException(
          "the block \"" + name + "\" holds itself, or blocks nest more than " + DEEPEST + " deep");
    }
    long columns = (long) Math.min(1e9, Math.max(1, insert.number(70, 1)));
    long copies = columns * (long) Math.min(1e9, Math.max(1, insert.number(71, 1)));
    drawing.spend(copies, insert.line());
    inside.push(block);
    for (long i = 0; i < copies; i++) {
      long row = i / columns;
      AffineTransform map = new AffineTransform(place);
      map.translate(insert.number(10, 0), insert.number(20, 0));
      map.rotate(Math.toRadians(insert.number(50, 0)));
      map.translate(
          (double) (i % columns) * insert.number(44, 0), (double) row * insert.number(45, 0));
      map.scale(insert.number(41, 1), insert.number(42, 1));
      map.translate(-block.header().number(10, 0), -block.header().number(20, 0));
      all(block.entities(), layer, map);
    }
    inside.pop();
  }

  private static Stroke arc(Entity entity, double from, double to) {
    Point centre = entity.point(10);
    Point start =
        new Pose(centre.x(), centre.y(), Math.toRadians(from)).point(entity.number(40), 0);
    return Stroke.arc(centre, start, anticlockwise(Math.toRadians(to - from)), entity.line());
  }

  /** An angle above zero and up to a full turn. */
  private static double anticlockwise(double angle) {
    double sweep = angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    return sweep < 1e-9 ? 2 * Math.PI : sweep;
  }

  /** A bulge is the tangent of a quarter of the sweep, and follows the vertex that it starts at. */
  private static Stroke polyline(Entity entity, List<Entity.Tag> tags) {
    List<Contour.Vertex> vertices = new ArrayList<>();
    double x = Double.NaN;
    for (Entity.Tag tag : tags) {
      if (tag.code() == 10) {
        x = tag.number();
      } else if (tag.code() == 20) {
        vertices.add(new Contour.Vertex(new Point(x, tag.number()), 0));
        x = Double.NaN;
      } else if (tag.code() == 42 && !vertices.isEmpty()) {
        vertices.add(
            new Contour.Vertex(
                vertices.remove(vertices.size() - 1).point(), 4 * Math.atan(tag.number())));
      }
    }
    if (!vertices.isEmpty()) {
      Point last =
          entity.flag(1) ? vertices.get(0).point() : vertices.remove(vertices.size() - 1).point();
      vertices.add(new Contour.Vertex(last, 0));
    }
    return new Stroke(vertices, entity.line());
  }

  private static Stroke ellipse(Entity entity, double tolerance) {
    Point centre = entity.point(10);
    Point major = entity.point(11);
    double ratio = Math.copySign(entity.number(40), entity.number(230, 1));
    DoubleFunction<Point> curve =
        t ->
            new Point(
                centre.x() + major.x() * Math.cos(t) - ratio * major.y() * Math.sin(t),
                centre.y() + major.y() * Math.cos(t) + ratio * major.x() * Math.sin(t));
    double from = entity.number(41, 0);
    double sweep = entity.number(42, 2 * Math.PI) - from;
    List<Point> points = new ArrayList<>(List.of(curve.apply(from)));
    // Files round a full turn to as few as six decimals, and either way.
    Stroke.flatten(
        curve,
        from,
        from + (Math.abs(sweep - 2 * Math.PI) < 1e-5 ? 2 * Math.PI : anticlockwise(sweep)),
        tolerance,
        points);
    return Stroke.through(points, entity.line());
  }

  private Stroke spline(Entity entity, double tolerance) throws InputException {
    List<Point> control = entity.points(10);
    if (control.isEmpty()) {
      return fitted(entity, tolerance);
    }
    double[] weights =
        entity.tag(41).isPresent()
            ? entity.numbers(41)
            : control.stream().mapToDouble(point -> 1).toArray();
    return new Spline((int) entity.number(71), entity.numbers(40), control, weights)
        .stroke(tolerance, drawing, entity.line());
  }

  /**
   * Without control points, CAD programs pass a natural cubic through the fit points by chord
   * length.
   */
  private Stroke fitted(Entity entity, double tolerance) throws InputException {
    List<Point> fit = new ArrayList<>(entity.points(11));
    if (entity.flag(1) && !fit.isEmpty() && !fit.get(0).equals(fit.get(fit.size() - 1))) {
      fit.add(fit.get(0));
    }
    if (fit.size() < 3) {
      return Stroke.through(fit, entity.line());
    }
    if (entity.flag(1) || entity.tag(12).isPresent()) {
      drawing.skip("end tangents of a spline that has only fit points", 1);
    }
    double[] stations = new double[fit.size()];
    for (int i = 1; i < fit.size(); i++) {
      stations[i] = stations[i - 1] + fit.get(i - 1).distance(fit.get(i));
    }
    UnivariateFunction x =
        new SplineInterpolator()
            .interpolate(stations, fit.stream().mapToDouble(Point::x).toArray());
    UnivariateFunction y =
        new SplineInterpolator()
            .interpolate(stations, fit.stream().mapToDouble(Point::y).toArray());
    double end = stations[stations.length - 1];
    List<Point> points = new ArrayList<>(fit.subList(0, 1));
    for (int i = 1; i < fit.size(); i++) {
      int before = points.size();
      Stroke.flatten(
          t -> new Point(x.value(Math.min(t, end)), y.value(Math.min(t, end))),
          stations[i - 1],
          stations[i],
          tolerance,
          points);
      drawing.spend(points.size() - before, entity.line());
    }
    return Stroke.through(points, entity.line());
  }
}
