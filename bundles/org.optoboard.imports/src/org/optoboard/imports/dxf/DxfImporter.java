package org.optoboard.imports.dxf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.optoboard.api.Arguments;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.imports.outline.CentreLines;
import org.optoboard.imports.outline.Drawing;
import org.optoboard.imports.outline.Outlines;
import org.optoboard.imports.outline.Stroke;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Length;

/** Reads one layer of a DXF file. A unit or a layer that the file leaves open must be given. */
public abstract class DxfImporter implements Importer {
  static final Parameter<String> UNIT =
      Parameter.choice(
          "unit",
          List.of("auto", "mm", "in", "um", "mil", "cm", "m"),
          "The unit of the drawing; auto takes it from the file.");
  static final Parameter<String> LAYER =
      Parameter.text(
          "layer", "", "The DXF layer to read, or * for all; needed if that is not obvious.");

  /** Millimetres in each value of $INSUNITS. */
  private static final Map<String, Double> INSUNITS =
      Map.of(
          "1", 25.4, "2", 304.8, "4", 1.0, "5", 10.0, "6", 1000.0, "8", 25.4e-6, "9", 0.0254, "12",
          1e-6, "13", 1e-3, "14", 100.0);

  private final Pattern obviousLayer;

  DxfImporter(String obviousLayer) {
    this.obviousLayer = Pattern.compile(obviousLayer, Pattern.CASE_INSENSITIVE);
  }

  /** Makes something of the strokes of the chosen layer. */
  abstract List<Imported.Item> items(List<Stroke> strokes, Drawing drawing, Arguments arguments)
      throws InputException;

  @Override
  public final List<String> extensions() {
    return List.of("dxf");
  }

  @Override
  public final Imported read(Path file, Arguments arguments, Progress progress)
      throws InputException {
    Drawing drawing = new Drawing(file, progress);
    DxfFile dxf = new DxfFile(file, drawing);
    String unit = arguments.get(UNIT);
    Double millimetres =
        unit.equals("auto")
            ? INSUNITS.get(dxf.units)
            : Double.valueOf(Length.valueOf("1 " + unit).mm());
    if (millimetres == null) {
      throw drawing.fault(
          0, "the file does not say which unit it is drawn in; set unit=mm, in, um, mil, cm or m");
    }
    DxfShapes.draw(dxf, millimetres, drawing);
    List<Imported.Item> items = items(choose(drawing, arguments.get(LAYER)), drawing, arguments);
    return new Imported(items, drawing.skipped());
  }

  private List<Stroke> choose(Drawing drawing, String wanted) throws InputException {
    Map<String, List<Stroke>> layers = drawing.layers();
    if (layers.isEmpty()) {
      throw drawing.fault(0, "the drawing has no lines, arcs, circles, polylines or splines");
    }
    if (wanted.equals("*") || (wanted.isEmpty() && layers.size() == 1)) {
      return layers.values().stream().flatMap(List::stream).toList();
    }
    List<String> matches =
        layers.keySet().stream()
            .filter(
                name ->
                    wanted.isEmpty()
                        ? obviousLayer.matcher(name).find()
                        : name.equalsIgnoreCase(wanted))
            .toList();
    if (matches.size() != 1) {
      String names =
          layers.keySet().stream().limit(40).map(Schema::excerpt).collect(Collectors.joining(", "));
      throw drawing.fault(
          0,
          (wanted.isEmpty()
                  ? "it is not clear which layer to read"
                  : "nothing is drawn on the layer \"" + wanted + "\"")
              + "; set layer= to * or to one of "
              + names);
    }
    layers.forEach(
        (name, strokes) -> {
          if (!matches.contains(name)) {
            drawing.skip("line on the layer " + Schema.excerpt(name), strokes.size());
          }
        });
    return Objects.requireNonNull(layers.get(matches.get(0)));
  }

  /** The edge of the board, its cut-outs and its holes. */
  public static final class Outline extends DxfImporter {
    public Outline() {
      super("edge.?cuts|outline|^board$|^profile$|^contour$");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(UNIT, LAYER);
    }

    @Override
    List<Imported.Item> items(List<Stroke> strokes, Drawing drawing, Arguments arguments)
        throws InputException {
      return List.of(Outlines.of(strokes, drawing));
    }
  }

  /** The centre lines of waveguides. */
  public static final class Guides extends DxfImporter {
    private static final Parameter<String> INTO =
        Parameter.text(
            "into", "", "The optical layer that takes the waveguides; the first if empty.");
    private static final Parameter<Double> WIDTH =
        Parameter.number("width", "um", 50, 0.1, 10_000, "The width of the cores.");
    private static final Parameter<Double> RADIUS =
        Parameter.number(
            "radius", "mm", 10, 0.001, 10_000, "The radius that rounds corners between straights.");

    public Guides() {
      super("cent(re|er)|guide");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(UNIT, LAYER, INTO, WIDTH, RADIUS);
    }

    @Override
    List<Imported.Item> items(List<Stroke> strokes, Drawing drawing, Arguments arguments)
        throws InputException {
      return CentreLines.of(
          strokes,
          drawing,
          arguments.get(INTO),
          arguments.get(WIDTH) / 1000,
          arguments.get(RADIUS));
    }
  }
}
