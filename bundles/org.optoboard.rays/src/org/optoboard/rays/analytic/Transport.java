package org.optoboard.rays.analytic;

import org.optoboard.api.InputException;
import org.optoboard.rays.kernel.Packet;

/** Carries packets through the cells of a {@link Flow}. An instance belongs to one thread. */
public interface Transport {
  /**
   * Carries rays on from a node's near face, and books what they lose. Rays that leave by another
   * face than the rest go to {@link Flow#divert}.
   *
   * @param power of all the rays, which the sink has seen enter the node
   * @return the node on whose far face the remaining rays lie
   */
  Node carry(Node node, Packet rays, double power, Flow flow) throws InputException;
}
