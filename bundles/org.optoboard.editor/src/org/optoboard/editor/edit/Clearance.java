package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.scene.Boxes;
import org.optoboard.editor.scene.Core;
import org.optoboard.editor.scene.Scene;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Site;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Rules;
import org.optoboard.model.board.Track;

/** Tells whether a part of a track keeps clear of other cores, of areas and of the board's edge. */
final class Clearance {
  /** How closely chords follow the curves, in mm. */
  private static final double CHORD_ERROR = 5e-4;

  private static final double USUAL_SPACING = 0.05;

  private final GeometryFactory factory = new GeometryFactory();
  private final Scene scene;
  private final Track track;
  private final double spacing;
  private final double edge;

  Clearance(Scene scene, Track track) {
    this.scene = scene;
    this.track = track;
    Rules rules = scene.board().getRules();
    spacing =
        rules == null || rules.getMinSpacing() == null ? USUAL_SPACING : rules.getMinSpacing().mm();
    edge = rules == null || rules.getEdgeClearance() == null ? 0 : rules.getEdgeClearance().mm();
  }

  boolean isKeptBy(Part part) {
    List<Core> cores =
        scene.of(track).cores().stream().filter(core -> core.part().equals(part)).toList();
    Box near = scene.of(track).bounds(part).grown(spacing);
    List<Core> others =
        scene.tracksIn(near).stream()
            .flatMap(other -> other.cores().stream())
            .filter(other -> Boxes.meet(other.bounds(), near))
            .toList();
    return cores.stream()
        .allMatch(
            core -> avoidsAreas(core) && others.stream().allMatch(other -> areApart(core, other)));
  }

  private boolean areApart(Core core, Core other) {
    Site site = core.piece().site();
    boolean neighbours =
        site.guide().equals(other.piece().site().guide())
            && Math.abs(site.part() - other.piece().site().part()) <= 1;
    boolean ownBend =
        site.guide().equals(other.piece().site().guide())
            && Math.abs(core.ordinal() - other.ordinal()) <= 2;
    if (neighbours
        || ownBend
        || !core.layer().equals(other.layer())
        || !Boxes.meet(core.bounds().grown(spacing), other.bounds())) {
      return true;
    }
    double walls = (core.piece().shape().startWidth() + other.piece().shape().startWidth()) / 2;
    return !centreLine(core).isWithinDistance(centreLine(other), spacing + walls - 2 * CHORD_ERROR);
  }

  private boolean avoidsAreas(Core core) {
    Geometry line = centreLine(core);
    double half = core.piece().shape().startWidth() / 2;
    for (Element area : Elements.areas(scene.board())) {
      boolean elsewhere =
          area instanceof Keepout keepout
              && keepout.getLayer() != null
              && !keepout.getLayer().getId().equals(core.layer());
      List<Point> rim = new ArrayList<>(Scene.rim(area, CHORD_ERROR));
      rim.add(rim.get(0));
      if (!elsewhere
          && line.isWithinDistance(line(rim), half + (area instanceof Keepout ? 0 : edge))) {
        return false;
      }
    }
    return true;
  }

  private Geometry centreLine(Core core) {
    return line(core.piece().line(0, CHORD_ERROR));
  }

  private Geometry line(List<Point> points) {
    return factory.createLineString(
        points.stream()
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }
}
