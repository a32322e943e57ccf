package org.optoboard.engine.placement;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Walls;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Material;
import org.optoboard.model.check.LayerStack;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.Dispersion;
import org.optoboard.model.data.Materials;

/** Converts the layers and materials of a board, each once. */
final class Stackup {
  private static final Map<Material, Medium> LAST_GOOD =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<Material, Medium> media = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Layer> placed = new HashMap<>();
  private final Board board;

  Stackup(Board board) {
    this.board = board;
  }

  Board board() {
    return board;
  }

  Medium medium(Material material) {
    return media.computeIfAbsent(material, this::convert);
  }

  /** What is doubtful about the materials that were asked for. */
  Set<String> warnings() {
    return warnings;
  }

  /** A data file that has gone since the board was checked leaves the last values that it gave. */
  private Medium convert(Material material) {
    try {
      Dispersion.Constants constants = Materials.of(material);
      constants
          .warning()
          .ifPresent(warning -> warnings.add("material " + material.getId() + ": " + warning));
      Medium medium = Medium.of(constants.index(), constants.groupIndex(), constants.dbPerMm());
      LAST_GOOD.put(material, medium);
      return medium;
    } catch (DataException e) {
      warnings.add("material " + material.getId() + " is out of date: " + e.getMessage());
      return LAST_GOOD.getOrDefault(material, Medium.AIR);
    }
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
