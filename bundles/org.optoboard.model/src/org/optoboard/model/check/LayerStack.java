package org.optoboard.model.check;

import org.optoboard.model.board.Board;
import org.optoboard.model.board.Layer;

/** Where the layers of a board lie above each other. */
public final class LayerStack {
  /** The cladding between the cores of layers that give no elevation, in mm. */
  private static final double SEPARATION = 0.05;

  private LayerStack() {}

  /** The height of the middle of a layer's cores in mm: as given, or above the layer before it. */
  public static double elevation(Layer layer) {
    double z = 0;
    Layer below = null;
    for (Layer next : ((Board) layer.eContainer()).getLayers()) {
      if (next.getZ() != null) {
        z = next.getZ().mm();
      } else if (below != null) {
        z += below.getHeight().mm() / 2 + SEPARATION + next.getHeight().mm() / 2;
      }
      if (next.equals(layer)) {
        break;
      }
      below = next;
    }
    return z;
  }
}
