package org.optoboard.exchange.masks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Substrate;

/** DXF release 12, which every CAD program reads, in millimetres. Arcs are bulges of polylines. */
public final class DxfExporter implements Exporter {
  private static final int MILLIMETRES = 4;
  private static final int LONGEST_ID = 20;
  private static final int COLOURS = 6;

  /** The polylines on one of the drawing's layers. */
  private record Sheet(String name, boolean closed, List<List<Contour.Vertex>> lines) {}

  @Override
  public void export(Job job, Arguments arguments, Progress progress) throws IOException {
    List<Sheet> sheets = sheets(job.layout());
    StringBuilder dxf = new StringBuilder();
    add(dxf, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
    add(dxf, 9, "$INSUNITS", 70, MILLIMETRES, 0, "ENDSEC");
    add(dxf, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
    add(dxf, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0, 0, "ENDTAB");
    add(dxf, 0, "TABLE", 2, "LAYER", 70, sheets.size());
    for (int i = 0; i < sheets.size(); i++) {
      add(dxf, 0, "LAYER", 2, sheets.get(i).name(), 70, 0, 62, 1 + i % COLOURS, 6, "CONTINUOUS");
    }
    add(dxf, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    for (Sheet sheet : sheets) {
      progress.check();
      sheet.lines().forEach(line -> addPolyline(dxf, sheet, line));
    }
    add(dxf, 0, "ENDSEC", 0, "EOF");
    job.open("").write(dxf.toString().getBytes(StandardCharsets.US_ASCII));
  }

  private static List<Sheet> sheets(Layout layout) {
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(closed("OUTLINE", Drawing.edges(layout).stream()));
    sheets.add(
        closed("KEEPOUT", layout.substrate().keepOuts().stream().map(Substrate.KeepOut::contour)));
    Set<String> taken = new HashSet<>();
    for (Layer layer : layout.layers()) {
      String plain = Drawing.plainName(layer.id(), LONGEST_ID).toUpperCase(Locale.ROOT);
      String name = taken.add(plain) ? plain : plain + "-" + sheets.size() / 2;
      List<List<Strip>> runs = Strip.runs(Strip.of(layout, layer));
      sheets.add(closed(name + "-CORES", runs.stream().map(Strip::outline)));
      sheets.add(new Sheet(name + "-CENTRE", false, runs.stream().map(Strip::centreLine).toList()));
    }
    sheets.removeIf(sheet -> sheet.lines().isEmpty());
    return sheets;
  }

  private static Sheet closed(String name, Stream<Contour> contours) {
    return new Sheet(name, true, contours.map(Contour::vertices).toList());
  }

  private static void addPolyline(StringBuilder dxf, Sheet sheet, List<Contour.Vertex> line) {
    add(
        dxf,
        0,
        "POLYLINE",
        8,
        sheet.name(),
        66,
        1,
        10,
        0,
        20,
        0,
        30,
        0,
        70,
        sheet.closed() ? 1 : 0);
    for (Contour.Vertex vertex : line) {
      Point at = vertex.point();
      add(
          dxf,
          0,
          "VERTEX",
          8,
          sheet.name(),
          10,
          Drawing.decimal(at.x(), 9),
          20,
          Drawing.decimal(at.y(), 9));
      if (vertex.sweep() != 0) {
        add(dxf, 42, Drawing.decimal(Math.tan(vertex.sweep() / 4), 14));
      }
    }
    add(dxf, 0, "SEQEND", 8, sheet.name());
  }

  /** Adds group codes and their values, given in turn. */
  private static void add(StringBuilder dxf, Object... codesAndValues) {
    for (Object line : codesAndValues) {
      dxf.append(line).append("\r\n");
    }
  }
}
