package org.optoboard.engine.placement;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.optoboard.api.InputException;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;
import org.optoboard.model.board.Named;
import org.optoboard.model.io.BoardFiles;

/** Where a builder stands on its board. */
record Place(Stackup stackup, Layer layer, double width) implements Surroundings {
  Place(Stackup stackup, GuideBuilder guide) {
    this(stackup, guide.layer(), guide.width());
  }

  @Override
  public double wavelength() {
    return stackup.board().getWavelength().mm();
  }

  @Override
  public Layer layer(String id) throws InputException {
    return stackup.layer(find(stackup.board().getLayers(), "layer", id));
  }

  @Override
  public Medium material(String id) throws InputException {
    return stackup.medium(find(stackup.board().getMaterials(), "material", id));
  }

  @Override
  public Path file(String name) throws InputException {
    try {
      return BoardFiles.beside(stackup.board(), name);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + name + "\" is not the name of a file");
    }
  }

  private static <T extends Named> T find(List<T> elements, String kind, String id)
      throws InputException {
    for (T element : elements) {
      if (element.getId().equals(id)) {
        return element;
      }
    }
    throw new InputException("the board has no " + kind + " \"" + id + "\"");
  }
}
