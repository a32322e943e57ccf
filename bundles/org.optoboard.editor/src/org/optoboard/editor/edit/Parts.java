package org.optoboard.editor.edit;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.Scene;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.FanOut;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Meander;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Rules;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Taper;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Via;
import org.optoboard.model.check.Ids;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;

/** Makes new elements whose values suit the place where they go. */
public final class Parts {
  /** From the centre line to the outermost channel of a new bus, in mm. */
  static final double NEW_BUS_HALF_SPAN = 5.5 * 0.25;

  private static final double USUAL_RADIUS = 10;

  private Parts() {}

  /**
   * The radius for a centre line such that the innermost channel bends at the layer's routing
   * radius; failing that, at 10 mm or the least that the rules allow, whichever is more.
   */
  public static double bendRadius(Layer layer, double halfSpan) {
    Rules rules = boardOf(layer).getRules();
    double least = rules == null || rules.getMinRadius() == null ? 0 : rules.getMinRadius().mm();
    return (layer.getBendRadius() != null
            ? layer.getBendRadius().mm()
            : Math.max(USUAL_RADIUS, least))
        + halfSpan;
  }

  /** The radius for new bends next to a part. */
  public static double bendRadius(Scene scene, Track track, Part part) {
    return scene
        .of(track)
        .stretch(part)
        .map(
            stretch ->
                bendRadius(
                    scene.layer(stretch.endLayer()),
                    (Elements.channels(track) - 1) * stretch.endPitch() / 2))
        .orElse(bendRadius(Elements.layerOf(track), 0));
  }

  static Board boardOf(Element element) {
    return (Board) EcoreUtil.getRootContainer(element);
  }

  static Straight straight(double length) {
    Straight straight = BoardFactory.eINSTANCE.createStraight();
    straight.setLength(Length.ofMm(length));
    return straight;
  }

  /** Adds a track without parts, as wide as the latest one in its layer or else square. */
  static Track newTrack(Layer layer, Pose start, boolean bus) throws RefusedException {
    if (!layer.isVisible()) {
      throw new RefusedException("The layer " + layer.getId() + " is hidden.");
    }
    List<Track> others = layer.getTracks();
    Track track =
        (Track) Schema.create(bus ? BoardPackage.Literals.BUS : BoardPackage.Literals.WAVEGUIDE);
    track.setId(new Ids(boardOf(layer)).take(bus ? "bus1" : "w1"));
    track.setX(Length.ofMm(start.x()));
    track.setY(Length.ofMm(start.y()));
    track.setHeading(Angle.ofRadians(start.heading()));
    track.setWidth(others.isEmpty() ? layer.getHeight() : others.get(others.size() - 1).getWidth());
    others.add(track);
    return track;
  }

  /** A part that will start in a layer, on cores of a width and a pitch. */
  static Part newPart(EClass type, Layer layer, int channels, double width, double pitch)
      throws RefusedException {
    Part part = (Part) Schema.create(type);
    Board board = boardOf(layer);
    if (part instanceof Source || part instanceof Detector) {
      part.setId(new Ids(board).take(part instanceof Source ? "tx1" : "rx1"));
    }
    EStructuralFeature radius = type.getEStructuralFeature("radius");
    if (radius != null) {
      boolean concentric = !(part instanceof FanOut || part instanceof Meander);
      part.eSet(
          radius, Length.ofMm(bendRadius(layer, concentric ? (channels - 1) * pitch / 2 : 0)));
    }
    if (part instanceof Taper taper) {
      taper.setEndWidth(Length.inMicrometres(2 * width));
    } else if (part instanceof FanOut fan) {
      fan.setPitch(Length.inMicrometres(2 * pitch));
    } else if (part instanceof Meander meander && channels == 1) {
      meander.setExtra(Length.ofMm(1));
    } else if (part instanceof Via via) {
      via.setTo(nextLayer(board, layer));
    }
    return part;
  }

  private static Layer nextLayer(Board board, Layer layer) throws RefusedException {
    List<Layer> layers = board.getLayers();
    if (layers.size() < 2) {
      throw new RefusedException("A via needs a second layer. Add one under Layers and Materials.");
    }
    int index = layers.indexOf(layer);
    return layers.get(index + 1 < layers.size() ? index + 1 : index - 1);
  }
}
