package org.optoboard.imports;

import java.nio.file.Path;
import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.Dispersion;
import org.optoboard.model.data.Materials;

/** The optical constants of a material in a file or in the catalogue. */
public final class MaterialAnalysis implements StandaloneAnalysis {
  private static final Parameter<Path> FILE =
      Parameter.file(
          "file", "A refractiveindex.info YAML file, or a table of wavelength, n and k.");
  private static final Parameter<String> CATALOGUE =
      Parameter.choice(
          "catalogue", Materials.catalogue(), "The built-in material to use if no file is given.");
  private static final Parameter<Double> WAVELENGTH =
      Parameter.number("wavelength", "nm", 850, 10, 1e6, "The wavelength in vacuum.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, CATALOGUE, WAVELENGTH);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    try {
      Path file = arguments.get(FILE);
      Dispersion material =
          file.toString().isEmpty()
              ? Materials.named(arguments.get(CATALOGUE))
              : Materials.inFile(file);
      Dispersion.Constants constants = material.at(arguments.get(WAVELENGTH) * 1e-6);
      Result.Builder result =
          Result.builder()
              .figure("index", "Index", "", constants.index())
              .figure("groupIndex", "Group index", "", constants.groupIndex())
              .figure("extinction", "Extinction coefficient k", "", constants.extinction())
              .figure("attenuationDbPerCm", "Attenuation", "dB/cm", 10 * constants.dbPerMm());
      constants.warning().ifPresent(result::warning);
      return result.build();
    } catch (DataException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
