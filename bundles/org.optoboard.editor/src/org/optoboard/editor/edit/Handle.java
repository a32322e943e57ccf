package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.PlacedTrack;
import org.optoboard.editor.scene.Scene;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;

/** A point on the selection that can be dragged. */
public record Handle(Kind kind, Point point, Drag drag) {
  /** What dragging it does. */
  public enum Kind {
    CORNER("Move corner"),
    RADIUS("Change radius"),
    LENGTH("Change length"),
    VERTEX("Move vertex"),
    EDGE("Move edge");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** The name of the edit. */
    public String label() {
      return label;
    }
  }

  /** The edit of a drag, made on the board as it was when the drag began. */
  @FunctionalInterface
  public interface Drag {
    /** Takes the handle to a point. */
    void to(Point target) throws RefusedException;
  }

  /** Dragged radii are multiples of this, in mm. */
  private static final double RADIUS_STEP = 0.1;

  /** The handles of a contour, or of the track that an element belongs to. */
  public static List<Handle> of(Element element, Scene scene) {
    List<Handle> handles = new ArrayList<>();
    Track track = Elements.trackOf(element);
    if (element instanceof Contour contour) {
      for (Vertex vertex : contour.getVertices()) {
        handles.add(
            new Handle(
                Kind.VERTEX,
                new Point(vertex.getX().mm(), vertex.getY().mm()),
                target -> Transform.place(vertex, target)));
      }
      addEdges(contour.getVertices(), handles);
    } else if (track != null
        && Elements.layerOf(track).isVisible()
        && !Elements.layerOf(track).isLocked()) {
      Run.all(scene.of(track)).forEach(run -> addCorners(run, handles));
      addEnds(scene.of(track), handles);
    }
    return handles;
  }

  /** A straight edge moves parallel by its middle. */
  private static void addEdges(List<Vertex> vertices, List<Handle> handles) {
    for (int i = 0; i < vertices.size(); i++) {
      List<Vertex> ends = List.of(vertices.get(i), vertices.get((i + 1) % vertices.size()));
      Point from = Transform.anchor(ends.get(0));
      Point to = Transform.anchor(ends.get(1));
      Pose edge = Waypoints.towards(from, to);
      if (ends.get(0).getAngle().radians() == 0) {
        handles.add(
            new Handle(
                Kind.EDGE,
                edge.point(from.distance(to) / 2, 0),
                target ->
                    new Transform(edge, edge.moved(0, edge.local(target).y()), false).apply(ends)));
      }
    }
  }

  private static void addCorners(Run run, List<Handle> handles) {
    IntStream.rangeClosed(1, run.corners())
        .forEach(
            i -> {
              handles.add(
                  new Handle(Kind.CORNER, run.corner(i), target -> run.moveCorner(i, target)));
              handles.add(
                  new Handle(
                      Kind.RADIUS, run.grip(i), target -> run.pullArc(i, target, RADIUS_STEP)));
            });
  }

  /** The last straight before each end can be made longer or shorter. */
  private static void addEnds(PlacedTrack track, List<Handle> handles) {
    for (Part part : Placement.parts(track.track())) {
      if (part instanceof Straight straight && isLastSegment(straight)) {
        track
            .stretch(straight)
            .ifPresent(
                stretch ->
                    handles.add(
                        new Handle(
                            Kind.LENGTH,
                            stretch.end().point(),
                            target ->
                                straight.setLength(
                                    straight
                                        .getLength()
                                        .withMm(stretch.start().local(target).x())))));
      }
    }
  }

  private static boolean isLastSegment(Part part) {
    List<Part> parts = ((Chain) part.eContainer()).getParts();
    int last = parts.size() - 1;
    while (!(parts.get(last) instanceof Segment)) {
      last--;
    }
    return parts.get(last).equals(part);
  }
}
