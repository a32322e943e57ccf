package org.optoboard.model.data;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Material;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** The optical constants of materials: given outright, in a file, or in the built-in catalogue. */
public final class Materials {
  private static final FileCache<Dispersion> FILES = new FileCache<>(64, Materials::read);
  private static final Map<String, Dispersion> CATALOGUE = new LinkedHashMap<>();

  // docs/import.md gives the source of each entry.
  static {
    add("EpoCore", Formulas.of(5, 0.45, 1.55, 1.572, 0.0076, -2, 0.00046, -4));
    add("EpoClad", Formulas.of(5, 0.45, 1.55, 1.560, 0.0073, -2, 0.00038, -4));
    add("Truemode-core", Formulas.of(5, 0.85, 0.85, 1.5560));
    add("Truemode-cladding", Formulas.of(5, 0.85, 0.85, 1.5264));
    add("SU-8", Formulas.of(5, 0.32, 0.80, 1.566, 0.00796, -2, 0.00014, -4));
    add(
        "PMMA",
        Formulas.of(
            3,
            0.42,
            1.62,
            2.1778,
            6.1209e-3,
            2,
            -1.5004e-3,
            4,
            2.3678e-2,
            -2,
            -4.2137e-3,
            -4,
            7.3417e-4,
            -6,
            -4.5042e-5,
            -8));
    add(
        "fused-silica",
        Formulas.of(
            1, 0.21, 6.7, 0, 0.6961663, 0.0684043, 0.4079426, 0.1162414, 0.8974794, 9.896161));
    add(
        "lithium-niobate-o",
        Formulas.of(2, 0.4, 5.0, 0, 2.6734, 0.01764, 1.2290, 0.05914, 12.614, 474.60));
  }

  private Materials() {}

  /** The names in the built-in catalogue. */
  public static List<String> catalogue() {
    return List.copyOf(CATALOGUE.keySet());
  }

  /** The entry of the catalogue with a name, in any letter case. */
  public static Dispersion named(String name) throws DataException {
    for (Map.Entry<String, Dispersion> entry : CATALOGUE.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name.strip())) {
        return entry.getValue();
      }
    }
    throw new DataException(
        "the catalogue has no \""
            + Schema.excerpt(name)
            + "\"; it has "
            + String.join(", ", catalogue()));
  }

  /** The material in a refractiveindex.info YAML file or in a table. */
  public static Dispersion inFile(Path file) throws DataException {
    return FILES.get(file);
  }

  /** The constants of a material at its board's wavelength. Its own attributes come first. */
  public static Dispersion.Constants of(Material material) throws DataException {
    Board board = (Board) material.eContainer();
    Dispersion.Constants data;
    if (material.isSetIndex()) {
      data =
          new Dispersion.Constants(
              material.getIndex(), material.getIndex(), 0, 0, Optional.empty());
    } else {
      data =
          (material.getFile() == null
                  ? named(material.getCatalogue())
                  : inFile(file(board, material.getFile())))
              .at(board.getWavelength().mm());
    }
    return new Dispersion.Constants(
        data.index(),
        material.isSetGroupIndex() ? material.getGroupIndex() : data.groupIndex(),
        data.extinction(),
        material.isSetAttenuation() ? material.getAttenuation().dbPerMm() : data.dbPerMm(),
        data.warning());
  }

  private static Path file(Board board, String name) throws DataException {
    try {
      return BoardFiles.beside(board, name);
    } catch (InvalidPathException e) {
      throw new DataException("this is not the name of a file");
    }
  }

  private static Dispersion read(Path file) throws DataException {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")
        ? MaterialYaml.read(file)
        : MaterialTable.read(file);
  }

  private static void add(String name, Spectrum index) {
    CATALOGUE.put(name, new Dispersion(name, index, Spectrum.ZERO));
  }
}
