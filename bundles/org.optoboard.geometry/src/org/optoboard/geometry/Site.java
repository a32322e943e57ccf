package org.optoboard.geometry;

/**
 * Where something lies, and what it was placed from.
 *
 * @param guide the id of its waveguide
 * @param part the number that the builder's caller gave to the part
 * @param pose the centre of its entry face
 */
public record Site(String guide, int part, Layer layer, Pose pose) {
  Site movedBy(Pose frame) {
    return new Site(guide, part, layer, frame.then(pose));
  }
}
