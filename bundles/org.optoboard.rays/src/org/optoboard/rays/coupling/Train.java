package org.optoboard.rays.coupling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Coating;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Walls;

/** Lays out the surfaces of a list of optics. */
final class Train {
  private final List<Surface> surfaces = new ArrayList<>();
  private final Walls.Polarisation polarisation;
  private Medium medium;
  private @Nullable Coating coating;

  private Train(Medium first, Walls.Polarisation polarisation) {
    medium = first;
    this.polarisation = polarisation;
  }

  /**
   * The surfaces from one face to the next.
   *
   * @param last the medium behind the train, or null for a detector, which sits in the train's own
   */
  static List<Surface> of(
      List<Optic> optics, Medium first, @Nullable Medium last, Walls.Polarisation polarisation)
      throws InputException {
    Train train = new Train(first, polarisation);
    for (int i = 0; i < optics.size(); i++) {
      train.add(optics.get(i), mediumBefore(optics.subList(i + 1, optics.size()), last));
    }
    if (last != null) {
      train.enter(last);
    }
    train.requireNoCoating();
    return List.copyOf(train.surfaces);
  }

  /** The medium in which light arrives at some optics. A lens on its own stands in air. */
  static @Nullable Medium mediumBefore(List<Optic> optics, @Nullable Medium behind) {
    for (Optic optic : optics) {
      if (optic.medium() != null) {
        return optic instanceof Optic.Lens ? Medium.AIR : optic.medium();
      }
    }
    return behind;
  }

  private void add(Optic optic, @Nullable Medium next) throws InputException {
    if (optic instanceof Optic.Gap gap) {
      addGap(gap);
    } else if (optic instanceof Optic.Lens lens) {
      addLens(lens, next == null ? Medium.AIR : next);
    } else if (optic instanceof Optic.Mirror mirror) {
      Coating own = takeCoating();
      enter(mirror.medium());
      surfaces.add(new Fold(mirror, own));
    } else if (optic instanceof Optic.Coated coated) {
      requireNoCoating();
      coating = coated.coating();
    } else if (optic instanceof Optic.Twist twist) {
      double cos = Math.cos(twist.angle());
      double sin = Math.sin(twist.angle());
      surfaces.add(ray -> ray.roll(cos, sin));
    } else if (optic instanceof Optic.Attenuator attenuator) {
      double transmission = Math.pow(10, -attenuator.lossDb() / 10);
      surfaces.add(ray -> ray.power *= transmission);
    } else if (optic instanceof Optic.Missing missing) {
      throw new InputException("its light meets " + missing.reason());
    } else if (optic instanceof Optic.Effect effect) {
      surfaces.add(new Foreign(effect, medium));
    }
  }

  private @Nullable Coating takeCoating() {
    Coating taken = coating;
    coating = null;
    return taken;
  }

  private void requireNoCoating() throws InputException {
    if (coating != null) {
      throw new InputException(
          "its light meets a coating that no mirror or change of index follows");
    }
  }

  private void addGap(Optic.Gap gap) {
    enter(gap.medium());
    double yawCos = Math.cos(gap.tiltLeft());
    double yawSin = Math.sin(gap.tiltLeft());
    double pitchCos = Math.cos(gap.tiltUp());
    double pitchSin = Math.sin(gap.tiltUp());
    surfaces.add(
        ray -> {
          ray.ahead -= gap.length();
          ray.left -= gap.offsetLeft();
          ray.up -= gap.offsetUp();
          ray.yaw(yawCos, yawSin);
          ray.pitch(pitchCos, pitchSin);
          ray.flyToOrigin(gap.medium());
        });
  }

  private void addLens(Optic.Lens lens, Medium behind) {
    double radius = lens.diameter() / 2;
    surfaces.add(
        new Interface(
            medium, lens.medium(), lens.frontCurvature(), radius, polarisation, takeCoating()));
    surfaces.add(ray -> ray.ahead -= lens.length());
    surfaces.add(
        new Interface(
            lens.medium(), behind, -lens.backCurvature(), radius, polarisation, takeCoating()));
    surfaces.add(ray -> ray.flyToOrigin(behind));
    medium = behind;
  }

  private void enter(Medium next) {
    if (next.index() != medium.index()) {
      surfaces.add(
          new Interface(medium, next, 0, Double.POSITIVE_INFINITY, polarisation, takeCoating()));
    }
    medium = next;
  }
}
