package org.optoboard.rays.multiport;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.analytic.Network;
import org.optoboard.rays.analytic.Node;
import org.optoboard.rays.analytic.Ray;

/** One cell's matrix. It has at most one entry in each column, so it is kept as a row for each. */
final class CouplingMatrix {
  /** The bytes that one column takes. */
  static final int COLUMN_BYTES = 16;

  /** The port on the exit; {@link Ports#NONE} if the ray is lost, or leaves too steeply for one. */
  final int[] port;

  /** The face by which the ray leaves, as {@link Component#exit} numbers them. */
  final int[] exit;

  /** By how much its projection is longer than the cell. */
  final float[] detour;

  /** The largest sine between its projection and a wall. */
  final float[] steepest;

  private CouplingMatrix(int ports) {
    port = new int[ports];
    exit = new int[ports];
    detour = new float[ports];
    steepest = new float[ports];
  }

  /**
   * Traces one ray from each port, through a network whose walls reflect every ray that has one.
   */
  static CouplingMatrix compute(Component component, Ports ports, Network survey) {
    Map<Cell, Integer> exits = new HashMap<>();
    for (int number = 2 * component.cells().size() - 1; number >= 0; number--) {
      exits.put(component.exit(number), number);
    }
    Cell cell = component.exit(0);
    Node node = survey.node(cell);
    CouplingMatrix matrix = new CouplingMatrix(ports.count());
    Ray ray = new Ray();
    for (int column = 0; column < ports.count(); column++) {
      ray.startLevel(ports.offset(column, cell.shape().startWidth()), ports.slope(column));
      Node exit = ray.cross(node);
      matrix.port[column] =
          exit == null
              ? Ports.NONE
              : ports.of(ray.offset, ray.slope, exit.cell().shape().endWidth());
      matrix.exit[column] = exit == null ? 0 : Objects.requireNonNull(exits.get(exit.cell()));
      matrix.detour[column] = (float) (ray.run - cell.shape().length());
      matrix.steepest[column] = (float) ray.steepest;
    }
    return matrix;
  }

  static CouplingMatrix read(ByteBuffer bytes, int ports) {
    CouplingMatrix matrix = new CouplingMatrix(ports);
    bytes.asIntBuffer().get(matrix.port).get(matrix.exit);
    bytes.asFloatBuffer().position(2 * ports).get(matrix.detour).get(matrix.steepest);
    return matrix;
  }

  void write(ByteBuffer bytes) {
    bytes.asIntBuffer().put(port).put(exit);
    bytes.asFloatBuffer().position(2 * port.length).put(detour).put(steepest);
  }
}
