package org.optoboard.imports.kicad;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.api.Arguments;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.imports.outline.Drawing;
import org.optoboard.imports.outline.Outlines;
import org.optoboard.imports.outline.Spline;
import org.optoboard.imports.outline.Stroke;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** Reads the layer Edge.Cuts of a KiCad board, versions 5 to 9. KiCad's y points down; ours up. */
public final class KicadImporter implements Importer {
  private static final Parameter<String> DRILLS =
      Parameter.choice(
          "drills",
          List.of("none", "unplated", "all"),
          "Which round drills of pads become holes, besides the circles on Edge.Cuts.");
  private static final int MOST_MEGABYTES = 256;
  private static final String EDGE = "Edge.Cuts";
  private static final List<String> SHAPES =
      List.of("line", "arc", "circle", "rect", "poly", "curve", "text");
  private static final Set<String> WANTED =
      Stream.concat(
              Stream.of(
                  "kicad_pcb",
                  "module",
                  "footprint",
                  "at",
                  "layer",
                  "start",
                  "mid",
                  "end",
                  "center",
                  "angle",
                  "pts",
                  "xy",
                  "arc",
                  "pad",
                  "drill",
                  "dimension"),
              SHAPES.stream().flatMap(shape -> Stream.of("gr_" + shape, "fp_" + shape)))
          .collect(Collectors.toUnmodifiableSet());

  @Override
  public List<String> extensions() {
    return List.of("kicad_pcb");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DRILLS);
  }

  @Override
  public Imported read(Path file, Arguments arguments, Progress progress) throws InputException {
    Drawing drawing = new Drawing(file, progress);
    new Reader(drawing, arguments.get(DRILLS))
        .items(
            Expression.parse(Drawing.text(file, MOST_MEGABYTES), WANTED, drawing),
            new AffineTransform());
    List<Stroke> strokes = drawing.layers().get(EDGE);
    if (strokes == null) {
      throw drawing.fault(0, "nothing is drawn on the layer " + EDGE);
    }
    Imported.Edge edge = Outlines.of(strokes, drawing);
    return new Imported(List.of(edge), drawing.skipped());
  }

  private record Reader(Drawing drawing, String drills) {
    void items(Expression owner, AffineTransform place) throws InputException {
      for (Expression item : owner.children()) {
        if (item.name().equals("module") || item.name().equals("footprint")) {
          items(item, frame(item));
        } else if (item.name().equals("pad")) {
          pad(item, place);
        } else if (item.child("layer").filter(layer -> layer.atom(0).equals(EDGE)).isPresent()) {
          if (item.name().endsWith("text") || !item.name().contains("_")) {
            drawing.skip("text or dimension on " + EDGE, 1);
          } else {
            drawing.add(EDGE, shape(item).mapped(place));
          }
        }
      }
    }

    private AffineTransform frame(Expression footprint) throws InputException {
      Expression at =
          footprint.child("at").orElse(new Expression("at", List.of("0", "0"), List.of(), 0));
      Point origin = point(at);
      AffineTransform frame = AffineTransform.getTranslateInstance(origin.x(), origin.y());
      frame.rotate(at.atom(2).matches("|[a-z]+") ? 0 : Math.toRadians(number(at, 2)));
      return frame;
    }

    private void pad(Expression pad, AffineTransform place) throws InputException {
      Expression drill = pad.child("drill").orElse(null);
      if (drill == null || !pad.atom(1).endsWith("thru_hole")) {
        return;
      }
      boolean unplated = pad.atom(1).startsWith("np_");
      if (drill.atom(0).equals("oval")) {
        drawing.skip("oval drill of a pad", 1);
      } else if (drills.equals("all") || (unplated && drills.equals("unplated"))) {
        Point centre = point(pad, "at");
        drawing.add(
            EDGE,
            Stroke.arc(
                    centre,
                    new Point(centre.x() + number(drill, 0) / 2, centre.y()),
                    2 * Math.PI,
                    pad.line())
                .mapped(place));
      } else {
        drawing.skip(
            (unplated ? "unplated" : "plated") + " drill of a pad (see the parameter drills)", 1);
      }
    }

    private Stroke shape(Expression item) throws InputException {
      int line = item.line();
      return switch (item.name().substring(3)) {
        case "line" -> Stroke.through(List.of(point(item, "start"), point(item, "end")), line);
        case "circle" -> Stroke.arc(point(item, "center"), point(item, "end"), 2 * Math.PI, line);
        case "rect" -> {
          Point a = point(item, "start");
          Point b = point(item, "end");
          yield Stroke.through(
              List.of(a, new Point(b.x(), a.y()), b, new Point(a.x(), b.y()), a), line);
        }
        case "arc" -> arc(item);
        case "poly" -> polygon(item);
        default -> bezier(item);
      };
    }

    /**
     * Version 5 gives the centre, the first point and a clockwise angle; later ones three points.
     */
    private Stroke arc(Expression arc) throws InputException {
      Point start = point(arc, "start");
      Point end = point(arc, "end");
      if (arc.child("mid").isEmpty()) {
        double degrees = number(required(arc, "angle"), 0);
        return Stroke.arc(
            start, end, -Math.toRadians(Math.max(-360, Math.min(360, degrees))), arc.line());
      }
      Point mid = point(arc, "mid");
      if (start.distance(end) < 1e-6) {
        return Stroke.arc(
            new Point((start.x() + mid.x()) / 2, (start.y() + mid.y()) / 2),
            start,
            2 * Math.PI,
            arc.line());
      }
      // The chords to and from any point of an arc turn by half its sweep.
      double turn =
          Math.atan2(end.y() - mid.y(), end.x() - mid.x())
              - Math.atan2(mid.y() - start.y(), mid.x() - start.x());
      return new Stroke(
          List.of(
              new Contour.Vertex(start, 2 * Math.IEEEremainder(turn, 2 * Math.PI)),
              new Contour.Vertex(end, 0)),
          arc.line());
    }

    private Stroke polygon(Expression polygon) throws InputException {
      List<Contour.Vertex> vertices = new ArrayList<>();
      for (Expression corner : required(polygon, "pts").children()) {
        vertices.addAll(
            corner.name().equals("arc")
                ? arc(corner).vertices()
                : List.of(new Contour.Vertex(point(corner), 0)));
      }
      if (!vertices.isEmpty()) {
        vertices.add(new Contour.Vertex(vertices.get(0).point(), 0));
      }
      return new Stroke(vertices, polygon.line());
    }

    private Stroke bezier(Expression curve) throws InputException {
      List<Point> control = new ArrayList<>();
      for (Expression corner : required(curve, "pts").children()) {
        control.add(point(corner));
      }
      if (control.size() != 4) {
        throw drawing.fault(curve.line(), "a curve needs four points");
      }
      Spline spline =
          new Spline(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, control, new double[] {1, 1, 1, 1});
      return spline.stroke(Stroke.CHORD_ERROR, drawing, curve.line());
    }

    private Expression required(Expression owner, String name) throws InputException {
      return owner
          .child(name)
          .orElseThrow(
              () -> drawing.fault(owner.line(), owner.name() + " lacks (" + name + " ...)"));
    }

    private Point point(Expression owner, String name) throws InputException {
      return point(required(owner, name));
    }

    private Point point(Expression pair) throws InputException {
      return new Point(number(pair, 0), 0 - number(pair, 1));
    }

    private double number(Expression list, int index) throws InputException {
      try {
        return Numbers.parse(list.atom(index));
      } catch (IllegalArgumentException e) {
        throw drawing.fault(
            list.line(),
            "\""
                + Schema.excerpt(list.atom(index))
                + "\" in ("
                + list.name()
                + " ...): "
                + e.getMessage());
      }
    }
  }
}
