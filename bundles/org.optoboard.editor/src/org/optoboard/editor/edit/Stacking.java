package org.optoboard.editor.edit;

import java.util.List;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.Ids;
import org.optoboard.model.schema.Schema;

/** Adds layers and materials, and takes tracks from one layer to another. */
public final class Stacking {
  private Stacking() {}

  /** Adds a material. */
  public static Material addMaterial(Board board) {
    return addMaterial(board, "material1", 1.56);
  }

  /** Adds a layer like the last one, or with two new materials if it is the first. */
  public static Layer addLayer(Board board) {
    Layer layer = (Layer) Schema.create(BoardPackage.Literals.LAYER);
    layer.setId(new Ids(board).take("optical1"));
    if (board.getLayers().isEmpty()) {
      layer.setCore(addMaterial(board, "core", 1.56));
      layer.setCladding(addMaterial(board, "cladding", 1.54));
    } else {
      Layer last = board.getLayers().get(board.getLayers().size() - 1);
      layer.setCore(last.getCore());
      layer.setCladding(last.getCladding());
      layer.setHeight(last.getHeight());
      layer.setBendRadius(last.getBendRadius());
    }
    board.getLayers().add(layer);
    return layer;
  }

  /** Makes tracks start in another layer. */
  public static void moveTo(Layer layer, List<Track> tracks) {
    tracks.stream()
        .filter(track -> !layer.equals(track.eContainer()))
        .forEach(layer.getTracks()::add);
  }

  private static Material addMaterial(Board board, String id, double index) {
    Material material = BoardFactory.eINSTANCE.createMaterial();
    material.setId(new Ids(board).take(id));
    material.setIndex(index);
    board.getMaterials().add(material);
    return material;
  }
}
