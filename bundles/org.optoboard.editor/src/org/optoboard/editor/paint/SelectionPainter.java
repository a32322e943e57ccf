package org.optoboard.editor.paint;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.edit.Handle;
import org.optoboard.editor.edit.Transform;
import org.optoboard.editor.scene.Boxes;
import org.optoboard.editor.scene.Core;
import org.optoboard.editor.scene.PlacedTrack;
import org.optoboard.editor.scene.Scene;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Vertex;

/** Draws what is selected, what the pointer is over, and handles. */
public final class SelectionPainter {
  private SelectionPainter() {}

  /** Lights up elements, with a strength from 0 to 1. */
  public static void highlight(
      Pen pen, Scene scene, Collection<Element> elements, double strength) {
    Set<Element> chosen = new HashSet<>(elements);
    Box view = pen.camera().view(8);
    double scale = pen.camera().scale();
    List<PlacedTrack> tracks = Elements.tracksOf(elements).stream().map(scene::of).toList();
    for (PlacedTrack track : tracks) {
      boolean whole = chosen.contains(track.track());
      for (Core core : track.cores()) {
        if (Boxes.meet(core.bounds(), view)
            && (whole
                || chosen.contains(core.part())
                || chosen.contains(core.part().eContainer()))) {
          pen.core(core, BoardPainter.HAIRLINE, 2);
        }
      }
    }
    pen.paint(Colours.SELECTION, 0.6 * strength);
    for (PlacedTrack track : tracks) {
      track.symbols().stream()
          .filter(symbol -> chosen.contains(track.track()) || chosen.contains(symbol.part()))
          .forEach(symbol -> pen.loop(Glyphs.frame(symbol, scale), 1.2));
    }
    for (Element element : elements) {
      pen.loop(
          element instanceof Vertex
              ? pen.regular(Transform.anchor(element), 7, 16, 0)
              : Scene.rim(element, pen.tolerance()),
          2.4);
    }
    pen.paint(Colours.SELECTION, 0.9 * strength);
  }

  /** Draws corners and vertices as squares, radii as discs and ends and edges as diamonds. */
  public static void handles(Pen pen, List<Handle> handles) {
    handles.forEach(handle -> pen.polygon(shape(pen, handle, 5.6)));
    pen.paint(Colours.SELECTION);
    handles.forEach(handle -> pen.polygon(shape(pen, handle, 4)));
    pen.paint(Colours.HANDLE);
  }

  private static List<Point> shape(Pen pen, Handle handle, double radius) {
    return switch (handle.kind()) {
      case CORNER, VERTEX -> pen.regular(handle.point(), radius, 4, Math.PI / 4);
      case RADIUS -> pen.regular(handle.point(), radius - 0.8, 16, 0);
      case LENGTH, EDGE -> pen.regular(handle.point(), radius, 4, 0);
    };
  }
}
