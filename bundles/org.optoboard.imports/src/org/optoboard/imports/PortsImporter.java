package org.optoboard.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.optoboard.api.Arguments;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Pose;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.Sheet;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;
import org.optoboard.model.units.Quantity;

/** Reads a table of lasers and photodiodes. Two that share a net are joined by the auto-router. */
public final class PortsImporter implements Importer {
  private static final Parameter<String> UNIT =
      Parameter.choice(
          "unit",
          List.of("auto", "mm", "in", "um", "mil", "cm", "m"),
          "The unit of bare lengths; auto takes it from the headings.");
  private static final Parameter<String> ROUTE =
      Parameter.choice("route", List.of("yes", "no"), "Whether to route the nets.");
  private static final Set<String> SOURCES = Set.of("source", "tx", "laser", "vcsel");
  private static final Set<String> DETECTORS = Set.of("detector", "rx", "photodiode", "pd");
  private static final String[] ID = {"id", "port", "name"};

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(UNIT, ROUTE);
  }

  @Override
  public Imported read(Path file, Arguments arguments, Progress progress) throws InputException {
    try {
      Sheet sheet = new Sheet(file);
      Sheet.Row headings =
          sheet.rows().stream()
              .filter(
                  row ->
                      row.find(ID) >= 0
                          && row.find("kind", "type") >= 0
                          && row.find("x") >= 0
                          && row.find("y") >= 0)
              .findFirst()
              .orElseThrow(
                  () ->
                      sheet.fault(
                          sheet.rows().get(0).line(),
                          "a list of ports needs the headings id, kind, x and y; a table of indices is read by the format material"));
      return new Table(sheet, headings, arguments.get(UNIT))
          .read(arguments.get(ROUTE).equals("yes"));
    } catch (DataException e) {
      throw new InputException(e.getMessage());
    }
  }

  private record Table(Sheet sheet, Sheet.Row headings, String unit) {
    Imported read(boolean route) throws DataException {
      Map<Imported.Terminal, Sheet.Row> ports = new LinkedHashMap<>();
      Map<String, List<Imported.Terminal>> nets = new LinkedHashMap<>();
      Set<String> ids = new HashSet<>();
      for (Sheet.Row row : sheet.rows()) {
        if (row.line() > headings.line()) {
          Imported.Terminal port = port(row);
          if (port.id().isEmpty() || !ids.add(port.id())) {
            throw sheet.fault(row.line(), "every port needs an id of its own");
          }
          ports.put(port, row);
          nets.computeIfAbsent(row.cell(headings.find("net")), net -> new ArrayList<>()).add(port);
        }
      }
      if (ports.isEmpty()) {
        throw sheet.fault(headings.line(), "there are no ports below the headings");
      }
      nets.remove("");
      List<Imported.Item> items = new ArrayList<>(ports.keySet());
      for (Map.Entry<String, List<Imported.Terminal>> net : nets.entrySet()) {
        List<Imported.Terminal> ends =
            net.getValue().stream().sorted(Comparator.comparing(port -> !port.source())).toList();
        if (ends.size() != 2 || ends.get(0).source() == ends.get(1).source()) {
          throw sheet.fault(
              Objects.requireNonNull(ports.get(ends.get(0))).line(),
              "the net \""
                  + Schema.excerpt(net.getKey())
                  + "\" must have one source and one detector");
        }
        items.addAll(
            route ? List.of(new Imported.Net(ends.get(0).id(), ends.get(1).id())) : List.of());
      }
      return new Imported(
          items, route || nets.isEmpty() ? List.of() : List.of(nets.size() + " × net, not routed"));
    }

    private Imported.Terminal port(Sheet.Row row) throws DataException {
      sheet.checkWidth(row, headings.cells().size());
      String kind = row.cell(headings.find("kind", "type")).toLowerCase(Locale.ROOT);
      if (!SOURCES.contains(kind) && !DETECTORS.contains(kind)) {
        throw sheet.fault(
            row.line(), "the kind \"" + Schema.excerpt(kind) + "\" is neither source nor detector");
      }
      int count = headings.find("channels");
      double channels = row.cell(count).isEmpty() ? 1 : sheet.number(row, count);
      if (channels != Math.rint(channels) || channels < 1 || channels > 256) {
        throw sheet.fault(row.line(), "channels must be a whole number from 1 to 256");
      }
      int angle = headings.find("heading", "angle", "rotation");
      double heading = row.cell(angle).isEmpty() ? 0 : quantity(row, angle, "deg", Angle::valueOf);
      int pitch = headings.find("pitch");
      Pose pose =
          new Pose(length(row, headings.find("x")), length(row, headings.find("y")), heading);
      return new Imported.Terminal(
          sheet.name(row, headings.find(ID)),
          SOURCES.contains(kind),
          pose,
          row.cell(headings.find("layer")),
          (int) channels,
          row.cell(pitch).isEmpty() ? 0.25 : length(row, pitch));
    }

    private double length(Sheet.Row row, int column) throws DataException {
      return quantity(row, column, unit.equals("auto") ? "" : unit, Length::valueOf);
    }

    private double quantity(
        Sheet.Row row, int column, String fallback, Function<String, Quantity> parser)
        throws DataException {
      String text = Sheet.plain(row.cell(column));
      String named = headings.unit(column).orElse(fallback);
      boolean bare = text.matches(".*[\\d.]");
      if (bare && named.isEmpty()) {
        throw sheet.fault(
            headings.line(),
            "the column \""
                + Schema.excerpt(headings.cell(column))
                + "\" has no unit; write it as in \"x (mm)\", or set unit=mm");
      }
      try {
        return parser.apply(bare ? text + " " + named : text).value();
      } catch (IllegalArgumentException e) {
        throw sheet.fault(
            row.line(),
            Schema.excerpt(headings.cell(column))
                + " \""
                + Schema.excerpt(text)
                + "\": "
                + e.getMessage());
      }
    }
  }
}
