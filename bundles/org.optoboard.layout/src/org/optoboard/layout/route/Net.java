package org.optoboard.layout.route;

import java.util.List;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Pose;

/**
 * What is to be routed.
 *
 * @param from the centre of the first port, heading out of it
 * @param to the centre of the second port, heading into it
 * @param width of each core
 * @param span from the centre of the leftmost channel to that of the rightmost; zero for one guide
 * @param radius of the tightest channel's bends; the board's least radius counts if it is larger
 * @param reserved other ports that are still to be routed, each heading into the free space that it
 *     needs
 */
public record Net(
    Layer layer,
    Pose from,
    Pose to,
    double width,
    double span,
    double radius,
    List<Pose> reserved) {
  public Net {
    reserved = List.copyOf(reserved);
  }

  /** Half the width that all channels cover together. */
  double halfBand() {
    return (span + width) / 2;
  }
}
