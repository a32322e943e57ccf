package org.optoboard.geometry;

import org.jspecify.annotations.Nullable;

/**
 * One step of an optical train: what light meets between a source, a guide and a detector. Light is
 * refracted wherever the medium changes from one step to the next.
 */
public sealed interface Optic {
  /** The medium that light crosses in this step, or null if the step has no extent. */
  default @Nullable Medium medium() {
    return null;
  }

  /** The length along the optical axis. */
  default double length() {
    return 0;
  }

  /** Free flight, after which all that follows is displaced and tilted. */
  record Gap(
      double length,
      Medium medium,
      double offsetLeft,
      double offsetUp,
      double tiltLeft,
      double tiltUp)
      implements Optic {
    /** A gap without misalignment; of zero length it is a bare facet. */
    public static Gap of(double length, Medium medium) {
      return new Gap(length, medium, 0, 0, 0, 0);
    }
  }

  /** A lens with spherical faces; a positive curvature is convex, on either face. */
  record Lens(
      double length, Medium medium, double diameter, double frontCurvature, double backCurvature)
      implements Optic {}

  /**
   * A mirror that turns the axis by a right angle, halfway along its length.
   *
   * @param upwards whether the axis turns towards the arriving light's "up"
   * @param leaving whether the light leaves the layer, so that a focus lies after the mirror
   * @param focalLength from the mirror's centre to the focus; infinite for a flat mirror
   * @param size the side of the square aperture, seen along the axis; may be infinite
   */
  record Mirror(
      double length,
      Medium medium,
      boolean upwards,
      boolean leaving,
      double focalLength,
      double reflectance,
      double size)
      implements Optic {}

  /** All that follows is turned about the axis, from "left" towards "up". */
  record Twist(double angle) implements Optic {}

  /** A coating on the next mirror, or on the next surface where the index changes. */
  record Coated(Coating coating) implements Optic {}

  /** A fixed loss. */
  record Attenuator(double lossDb) implements Optic {}

  /**
   * A thin element that changes each ray in its own way.
   *
   * @param author names the part and its plug-in, for messages
   */
  record Effect(String author, RayEffect action) implements Optic {}

  /** A part that could not be made, and why. No light can be traced through it. */
  record Missing(String reason) implements Optic {}
}
