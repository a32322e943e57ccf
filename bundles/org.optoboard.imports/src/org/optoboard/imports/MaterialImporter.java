package org.optoboard.imports;

import java.nio.file.Path;
import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.Materials;

/** Adds a material that takes its constants from a file. */
public final class MaterialImporter implements Importer {
  private static final Parameter<String> ID =
      Parameter.text(
          "id", "", "The id of the material to add or replace; the name of the file if empty.");

  @Override
  public List<String> extensions() {
    return List.of("yml", "yaml", "csv", "tsv", "txt");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ID);
  }

  @Override
  public Imported read(Path file, Arguments arguments, Progress progress) throws InputException {
    try {
      Materials.inFile(file);
    } catch (DataException e) {
      throw new InputException(e.getMessage());
    }
    String id =
        arguments.get(ID).isEmpty()
            ? String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
            : arguments.get(ID);
    return new Imported(List.of(new Imported.MaterialFile(id, file)), List.of());
  }
}
