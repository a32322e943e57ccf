package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.Scene;
import org.optoboard.engine.placement.Placement;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Combiner;
import org.optoboard.model.board.Meander;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Side;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.Bumps;
import org.optoboard.model.units.Length;

/**
 * Makes the channels of a bus, and separate tracks, equally long by putting a meander into a
 * straight. It takes the first shape that keeps the spacing, crosses nothing new and stays on the
 * board.
 */
public final class LengthMatcher {
  private static final int[] BUMPS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

  /** Length added to all channels, in mm; it lets bumps nest when the short ones lie inside. */
  private static final double[] HEADROOM = {0, 0.5, 2};

  private static final double[] POSITIONS = {0.5, 0, 1};

  private final Scene scene;
  private final double tolerance;

  /** Matches to within a tolerance in millimetres. */
  public LengthMatcher(Scene scene, double tolerance) {
    this.scene = scene;
    this.tolerance = tolerance;
  }

  /** Lengthens every channel of the tracks to the longest of them. */
  public void match(List<Track> tracks) throws RefusedException {
    for (Track track : tracks) {
      if (Placement.parts(track).stream()
          .anyMatch(part -> part instanceof Splitter || part instanceof Combiner)) {
        throw new RefusedException(Elements.name(track) + " branches, so it has no single length.");
      }
    }
    // A bus may need headroom and so become the longest; the second round catches up with it.
    for (int round = 0; round < 2; round++) {
      for (Track track : tracks) {
        double longest =
            tracks.stream()
                .mapToDouble(other -> scene.of(other).lengths().getMax())
                .max()
                .orElseThrow();
        if (longest - scene.of(track).lengths().getMin() > tolerance) {
          lengthen(track, longest, round == 0 ? HEADROOM : new double[] {0});
        }
      }
    }
  }

  private void lengthen(Track track, double target, double[] headrooms) throws RefusedException {
    Clearance clearance = new Clearance(scene, track);
    dissolveMeanders(track);
    DoubleSummaryStatistics lengths = scene.of(track).lengths();
    double extra = Math.max(0, target - lengths.getMax());
    double spread = lengths.getMax() - lengths.getMin();
    List<Straight> straights =
        track.getParts().stream()
            .filter(Straight.class::isInstance)
            .map(Straight.class::cast)
            .sorted(Comparator.comparingDouble(straight -> -straight.getLength().mm()))
            .toList();
    boolean longEnough = false;
    for (double headroom : spread > 0 ? headrooms : new double[] {0}) {
      for (Straight straight : straights) {
        double radius =
            Parts.bendRadius(
                scene.layer(scene.of(track).stretch(straight).orElseThrow().endLayer()), 0);
        for (int bumps : BUMPS) {
          Meander meander = meander(radius, bumps, extra + headroom, spread);
          if (meander != null && meander.getLength().mm() <= straight.getLength().mm()) {
            longEnough = true;
            if (fit(track, straight, meander, clearance)) {
              return;
            }
          }
        }
      }
    }
    String need = Length.ofMm(extra + spread).rounded(3);
    throw new RefusedException(
        longEnough
            ? "There is no room beside the straights of "
                + track.getId()
                + " for a meander that adds "
                + need
                + "."
            : "No straight of "
                + track.getId()
                + " is long enough for a meander that adds "
                + need
                + ".");
  }

  /**
   * A meander whose run is rounded up to a millimetre, or null if the bumps cannot add that much.
   */
  private static @Nullable Meander meander(double radius, int bumps, double extra, double spread) {
    double added = (extra + spread) / bumps;
    if (added > Bumps.added(radius, Math.PI / 2)) {
      return null;
    }
    Meander meander = BoardFactory.eINSTANCE.createMeander();
    meander.setLength(
        Length.ofMm(Math.max(1, Math.ceil(bumps * Bumps.run(radius, Bumps.angle(radius, added))))));
    meander.setRadius(Length.ofMm(radius));
    if (extra > 0) {
      meander.setExtra(Length.ofMm(extra));
    }
    meander.setBumps(bumps);
    return meander;
  }

  /** Tries the meander along a straight and on both sides; leaves it where it is clear. */
  private boolean fit(Track track, Straight straight, Meander meander, Clearance clearance) {
    List<Part> original = List.copyOf(track.getParts());
    int index = original.indexOf(straight);
    double rest = straight.getLength().mm() - meander.getLength().mm();
    for (double position : POSITIONS) {
      List<Part> parts = new ArrayList<>(original);
      parts.set(index, meander);
      if (rest * (1 - position) >= Waypoints.SHORTEST) {
        parts.add(index + 1, piece(straight, rest * (1 - position), position == 0));
      }
      if (rest * position >= Waypoints.SHORTEST) {
        parts.add(index, piece(straight, rest * position, true));
      }
      ECollections.setEList(track.getParts(), parts);
      for (Side side : Side.VALUES) {
        meander.setSide(side);
        if (clearance.isKeptBy(meander)) {
          return true;
        }
      }
    }
    ECollections.setEList(track.getParts(), original);
    return false;
  }

  /** A shorter straight; the heir keeps the id and the comments of the whole. */
  private static Straight piece(Straight whole, double length, boolean heir) {
    Straight piece = heir ? EcoreUtil.copy(whole) : BoardFactory.eINSTANCE.createStraight();
    piece.setLength(whole.getLength().withMm(length));
    return piece;
  }

  /** Turns earlier meanders back into straights, merged with their neighbours. */
  private static void dissolveMeanders(Track track) {
    List<Part> parts = track.getParts();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Meander meander) {
        double length = meander.getLength().mm();
        if (i + 1 < parts.size() && parts.get(i + 1) instanceof Straight next) {
          length += next.getLength().mm();
          parts.remove(i + 1);
        }
        if (i > 0 && parts.get(i - 1) instanceof Straight previous) {
          previous.setLength(previous.getLength().withMm(previous.getLength().mm() + length));
          parts.remove(i--);
        } else {
          parts.set(i, Parts.straight(length));
        }
      }
    }
  }
}
