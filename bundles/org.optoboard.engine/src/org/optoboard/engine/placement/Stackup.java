package org.optoboard.engine.placement;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Walls;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Material;
import org.optoboard.model.check.LayerStack;

/** Converts the layers and materials of a board, each once. */
final class Stackup {
  private final Map<String, Layer> placed = new HashMap<>();
  private final Board board;

  Stackup(Board board) {
    this.board = board;
  }

  Board board() {
    return board;
  }

  Medium medium(Material material) {
    double groupIndex = material.isSetGroupIndex() ? material.getGroupIndex() : material.getIndex();
    return Medium.of(material.getIndex(), groupIndex, material.getAttenuation().dbPerMm());
  }

  Layer layer(org.optoboard.model.board.Layer layer) {
    return placed.computeIfAbsent(layer.getId(), id -> convert(layer));
  }

  private Layer convert(org.optoboard.model.board.Layer layer) {
    var law = layer.getCrossings();
    return new Layer(
        layer.getId(),
        medium(layer.getCore()),
        medium(layer.getCladding()),
        layer.getHeight().mm(),
        LayerStack.elevation(layer),
        walls(layer.getWalls()),
        law == null ? null : new CrossingLaw(law.getLoss().db(), law.getExponent()));
  }

  private static Walls walls(org.optoboard.model.board.@Nullable Walls walls) {
    if (walls == null) {
      return Walls.IDEAL;
    }
    double rms = walls.getRoughness().mm();
    Walls.Roughness roughness =
        rms == 0
            ? Walls.Roughness.NONE
            : new Walls.Roughness(
                rms,
                walls.getCorrelationLength().mm(),
                walls.getCorrelationHeight().mm(),
                walls.getSeed());
    return new Walls(
        walls.isPartialReflection(),
        walls.isLossyCladding(),
        walls.isTunnelling(),
        walls.isGoosHaenchen(),
        Walls.Polarisation.valueOf(walls.getPolarisation().name()),
        roughness);
  }
}
