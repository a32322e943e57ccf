package org.optoboard.exchange.masks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;

/**
 * Gerber X2. A file holds one image, so the first layer goes into the file that the user named, and
 * further layers and the board's profile into files beside it.
 */
public final class GerberExporter implements Exporter {
  /** Coordinates have four digits before the point and six after it. */
  private static final double LARGEST_MM = 9999.999999;

  private static final double UNITS_PER_MM = 1e6;

  /** Flatter arcs, and those whose centre is out of range, become chords within 10 nm. */
  private static final double CHORD_ERROR = 1e-5;

  @Override
  public void export(Job job, Arguments arguments, Progress progress)
      throws InputException, IOException {
    Layout layout = job.layout();
    String suffix = "";
    for (Layer layer : layout.layers()) {
      String name = Drawing.plainName(layer.id(), 100);
      StringBuilder image = start("Other,Waveguide cores of layer " + name, "Material");
      for (Strip strip : Strip.of(layout, layer)) {
        progress.check();
        image.append("G36*\n");
        trace(Strip.outline(List.of(strip)), image);
        image.append("G37*\n");
      }
      finish(image, job.open(suffix.isEmpty() ? "" : suffix + name));
      suffix = "-";
    }
    if (!Drawing.edges(layout).isEmpty()) {
      StringBuilder image = start("Profile,NP", "Profile");
      for (Contour edge : Drawing.edges(layout)) {
        trace(edge, image);
      }
      finish(image, job.open(suffix.isEmpty() ? "" : "-profile"));
    }
  }

  private static StringBuilder start(String fileFunction, String apertureFunction) {
    return new StringBuilder(
        """
        %%TF.GenerationSoftware,OptoBoard,OptoBoard*%%
        %%TF.SameCoordinates*%%
        %%TF.FileFunction,%s*%%
        %%TF.FilePolarity,Positive*%%
        %%FSLAX46Y46*%%
        %%MOMM*%%
        %%LPD*%%
        %%TA.AperFunction,%s*%%
        %%ADD10C,0.050000*%%
        D10*
        G75*
        """
            .formatted(fileFunction, apertureFunction));
  }

  private static void finish(StringBuilder image, OutputStream out) throws IOException {
    out.write(image.append("M02*\n").toString().getBytes(StandardCharsets.US_ASCII));
  }

  private static void trace(Contour contour, StringBuilder image) throws InputException {
    List<Contour.Vertex> vertices = contour.vertices();
    image.append(position(vertices.get(0).point())).append("D02*\n");
    for (int i = 0; i < vertices.size(); i++) {
      Contour.Vertex from = vertices.get(i);
      Point to = vertices.get((i + 1) % vertices.size()).point();
      double sagitta = from.point().distance(to) / 2 * Math.tan(Math.abs(from.sweep()) / 4);
      if (sagitta > CHORD_ERROR && Drawing.radius(from, to) < LARGEST_MM) {
        arc(from, to, image);
      } else {
        List<Point> chords =
            new Contour(List.of(from, new Contour.Vertex(to, 0))).polygon(CHORD_ERROR);
        for (Point point : chords.subList(1, chords.size())) {
          image.append("G01*\n").append(position(point)).append("D01*\n");
        }
      }
    }
  }

  private static void arc(Contour.Vertex from, Point to, StringBuilder image)
      throws InputException {
    double dx = to.x() - from.point().x();
    double dy = to.y() - from.point().y();
    double leftOfChord = 1 / Math.tan(from.sweep() / 2);
    image.append(from.sweep() > 0 ? "G03*\n" : "G02*\n").append(position(to));
    image.append('I').append(units((dx - dy * leftOfChord) / 2));
    image.append('J').append(units((dy + dx * leftOfChord) / 2)).append("D01*\n");
  }

  private static String position(Point point) throws InputException {
    return "X" + units(point.x()) + "Y" + units(point.y());
  }

  private static long units(double millimetres) throws InputException {
    if (Math.abs(millimetres) > LARGEST_MM) {
      throw new InputException(
          "Gerber reaches 10 m from the origin, but the board has a coordinate of "
              + Drawing.mm(millimetres)
              + " mm");
    }
    return Math.round(millimetres * UNITS_PER_MM);
  }
}
