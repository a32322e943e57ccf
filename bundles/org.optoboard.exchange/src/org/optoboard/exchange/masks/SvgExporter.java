package org.optoboard.exchange.masks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Substrate;

/**
 * A drawing in millimetres. Cores have their true width, and a hairline that keeps them visible.
 */
public final class SvgExporter implements Exporter {
  private static final List<String> COLOURS = List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7");
  private static final double MARGIN = 2;

  /** Where a renderer can, strokes stay thin at every zoom; elsewhere they are 0.01 mm wide. */
  private static final String HAIRLINES =
      "<style>@supports (vector-effect: non-scaling-stroke) "
          + "{ path { vector-effect: non-scaling-stroke; stroke-width: 0.5px } }</style>\n";

  @Override
  public void export(Job job, Arguments arguments, Progress progress) throws IOException {
    Layout layout = job.layout();
    Box box = bounds(layout).grown(MARGIN);
    String width = Drawing.mm(box.maxX() - box.minX());
    String height = Drawing.mm(box.maxY() - box.minY());
    StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%smm\" height=\"%smm\" viewBox=\"%s %s %1$s %2$s\">\n"
            .formatted(width, height, Drawing.mm(box.minX()), Drawing.mm(-box.maxY())));
    svg.append("<title>").append(escape(job.name())).append("</title>\n").append(HAIRLINES);
    addGroup(
        svg,
        "Outline",
        "fill=\"#eef3f1\" fill-rule=\"evenodd\" stroke=\"#455a64\"",
        Stream.of(
            Drawing.edges(layout).stream().map(SvgExporter::path).collect(Collectors.joining())));
    addGroup(
        svg,
        "Keep-outs",
        "fill=\"#f6dcdc\" stroke=\"#c98b8b\"",
        layout.substrate().keepOuts().stream().map(keepOut -> path(keepOut.contour())));
    for (int i = 0; i < layout.layers().size(); i++) {
      progress.check();
      Layer layer = layout.layers().get(i);
      addGroup(
          svg,
          "Layer " + layer.id(),
          "fill=\"%s\" stroke=\"%1$s\"".formatted(COLOURS.get(i % COLOURS.size())),
          Strip.runs(Strip.of(layout, layer)).stream().map(run -> path(Strip.outline(run))));
    }
    job.open("").write(svg.append("</svg>\n").toString().getBytes(UTF_8));
  }

  private static Box bounds(Layout layout) {
    Stream<Contour> areas =
        Stream.concat(
            Drawing.edges(layout).stream(),
            layout.substrate().keepOuts().stream().map(Substrate.KeepOut::contour));
    return Stream.concat(
            areas.flatMap(area -> area.polygon(0.01).stream()).map(Box::of),
            layout.pieces().stream().map(Piece::bounds))
        .reduce(Box::including)
        .orElse(new Box(0, 0, 0, 0));
  }

  private static void addGroup(
      StringBuilder svg, String title, String style, Stream<String> paths) {
    svg.append("<g ").append(style).append(" stroke-width=\"0.01\"><title>");
    svg.append(escape(title)).append("</title>\n");
    paths
        .filter(path -> !path.isEmpty())
        .forEach(path -> svg.append("<path d=\"").append(path).append("\"/>\n"));
    svg.append("</g>\n");
  }

  private static String path(Contour contour) {
    List<Contour.Vertex> vertices = contour.vertices();
    StringBuilder path = new StringBuilder("M").append(position(vertices.get(0).point()));
    for (int i = 0; i < vertices.size(); i++) {
      Contour.Vertex from = vertices.get(i);
      Point to = vertices.get((i + 1) % vertices.size()).point();
      if (from.sweep() == 0) {
        path.append('L');
      } else {
        String radius = Drawing.mm(Drawing.radius(from, to));
        path.append('A').append(radius).append(' ').append(radius).append(" 0 ");
        // With y pointing down, an anticlockwise arc has the sweep flag 0.
        path.append(Math.abs(from.sweep()) > Math.PI ? "1 " : "0 ")
            .append(from.sweep() > 0 ? "0 " : "1 ");
      }
      path.append(position(to));
    }
    return path.append('Z').toString();
  }

  private static String position(Point point) {
    return Drawing.mm(point.x()) + " " + Drawing.mm(-point.y());
  }

  private static String escape(String text) {
    return text.replaceAll("\\p{Cntrl}", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
