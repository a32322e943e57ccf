package org.optoboard.model.data;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads a file of the refractiveindex.info database. It builds no objects from YAML tags. */
final class MaterialYaml {
  private static final int MOST_MEGABYTES = 16;

  private final Path file;
  private final Map<Character, Spectrum> found = new HashMap<>();

  private MaterialYaml(Path file) {
    this.file = file;
  }

  static Dispersion read(Path file) throws DataException {
    return new MaterialYaml(file).read();
  }

  private Dispersion read() throws DataException {
    if (!(child(compose(), "DATA") instanceof SequenceNode blocks)) {
      throw new DataException(file, 0, "there is no DATA list, as a refractiveindex.info file has");
    }
    for (Node block : blocks.getValue()) {
      try {
        block(block);
      } catch (IllegalArgumentException e) {
        throw fault(
            Objects.requireNonNullElse(child(block, "coefficients"), block),
            0,
            String.valueOf(e.getMessage()));
      }
    }
    Spectrum index = found.get('n');
    if (index == null) {
      throw fault(blocks, 0, "DATA gives no refractive index n");
    }
    return new Dispersion(
        String.valueOf(file.getFileName()), index, found.getOrDefault('k', Spectrum.ZERO));
  }

  private @Nullable Node compose() throws DataException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MOST_MEGABYTES << 20);
    try {
      return new Yaml(options).compose(new StringReader(DataFiles.text(file, MOST_MEGABYTES)));
    } catch (MarkedYAMLException e) {
      throw new DataException(
          file,
          e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1,
          "malformed YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new DataException(file, 0, "malformed YAML: " + e.getMessage());
    }
  }

  private void block(Node block) throws DataException {
    String type = scalar(block, "type").getValue().strip().toLowerCase(Locale.ROOT);
    if (type.matches("formula\\s*\\d{1,3}")) {
      ScalarNode rangeNode =
          scalar(block, child(block, "range") != null ? "range" : "wavelength_range");
      double[] range = numbers(rangeNode, 0, rangeNode.getValue());
      if (range.length != 2 || !(range[0] > 0 && range[0] <= range[1])) {
        throw fault(rangeNode, 0, "wavelength_range must be two rising wavelengths in µm");
      }
      ScalarNode coefficients = scalar(block, "coefficients");
      keep(
          block,
          'n',
          Formulas.of(
              Integer.parseInt(type.replaceAll("\\D", "")),
              range[0],
              range[1],
              numbers(coefficients, 0, coefficients.getValue())));
    } else if (type.matches("tabulated (n|k|nk)")) {
      table(scalar(block, "data"), type.substring("tabulated ".length()));
    } else {
      throw fault(
          block,
          0,
          "unknown type \""
              + Schema.excerpt(type)
              + "\"; expected formula 1 to 9, or tabulated n, k or nk");
    }
  }

  private void table(ScalarNode data, String columns) throws DataException {
    List<NavigableMap<Double, Double>> points =
        columns.chars().<NavigableMap<Double, Double>>mapToObj(column -> new TreeMap<>()).toList();
    int offset = 0;
    for (String line : data.getValue().split("\n", -1)) {
      double[] row = numbers(data, ++offset, line);
      if (row.length > 0 && (row.length != 1 + columns.length() || row[0] <= 0)) {
        throw fault(
            data,
            offset,
            "a row must be a wavelength in µm and "
                + String.join(" and ", columns.split("", 2)).replaceFirst(" and $", ""));
      }
      IntStream.range(1, row.length)
          .forEach(column -> points.get(column - 1).put(row[0], row[column]));
    }
    if (points.get(0).isEmpty()) {
      throw fault(data, 0, "the table has no rows");
    }
    for (int column = 0; column < columns.length(); column++) {
      keep(data, columns.charAt(column), Spectrum.of(points.get(column)));
    }
  }

  private void keep(Node node, char symbol, Spectrum spectrum) throws DataException {
    if (found.put(symbol, spectrum) != null) {
      throw fault(node, 0, symbol + " is given twice");
    }
  }

  private double[] numbers(Node node, int offset, String text) throws DataException {
    try {
      return text.isBlank()
          ? new double[0]
          : Stream.of(text.strip().split("\\s+", -1)).mapToDouble(Numbers::parse).toArray();
    } catch (IllegalArgumentException e) {
      throw fault(node, offset, "\"" + Schema.excerpt(text.strip()) + "\": " + e.getMessage());
    }
  }

  private ScalarNode scalar(Node block, String key) throws DataException {
    if (child(block, key) instanceof ScalarNode value) {
      return value;
    }
    throw fault(block, 0, "'" + key + "' is missing");
  }

  private static @Nullable Node child(@Nullable Node node, String key) {
    List<NodeTuple> entries = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    return entries.stream()
        .filter(
            entry ->
                entry.getKeyNode() instanceof ScalarNode name
                    && name.getValue().equalsIgnoreCase(key))
        .map(NodeTuple::getValueNode)
        .findFirst()
        .orElse(null);
  }

  private DataException fault(Node node, int linesDown, String cause) {
    return new DataException(file, node.getStartMark().getLine() + 1 + linesDown, cause);
  }
}
