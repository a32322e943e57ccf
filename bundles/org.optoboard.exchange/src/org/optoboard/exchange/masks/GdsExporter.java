package org.optoboard.exchange.masks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Point;

/** GDSII: optical layers are numbered from 1, and layer 0 has the board's edge as paths. */
public final class GdsExporter implements Exporter {
  private static final Parameter<Double> CHORD_ERROR =
      Parameter.number(
          "chordError", "nm", 10, 1, 10_000, "How far a polygon's edge may lie from the true arc.");

  /** Chords along each wall of one polygon. Strict readers take about 4,000 points. */
  private static final int MOST_CHORDS = 1000;

  private static final int RELEASE = 600;
  private static final int LONGEST_NAME = 32;

  /** Two dates, fixed so that the same board always gives the same file. */
  private static final int[] DATES = {2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0};

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CHORD_ERROR);
  }

  @Override
  public void export(Job job, Arguments arguments, Progress progress)
      throws InputException, IOException {
    double tolerance = arguments.get(CHORD_ERROR) * 1e-6;
    String name = Drawing.plainName(job.name(), LONGEST_NAME);
    GdsStream gds = new GdsStream(job.open(""));
    gds.shorts(GdsStream.HEADER, RELEASE);
    gds.shorts(GdsStream.BGNLIB, DATES);
    gds.text(GdsStream.LIBNAME, name);
    gds.reals(GdsStream.UNITS, 1e-3, 1e-9);
    gds.shorts(GdsStream.BGNSTR, DATES);
    gds.text(GdsStream.STRNAME, name);
    for (Contour edge : Drawing.edges(job.layout())) {
      writeEdge(edge.polygon(tolerance), gds);
    }
    List<Layer> layers = job.layout().layers();
    for (int i = 0; i < layers.size(); i++) {
      for (Strip strip : Strip.of(job.layout(), layers.get(i))) {
        progress.check();
        writeCore(strip.chords(-1, tolerance), strip.chords(1, tolerance), i + 1, gds);
      }
      progress.report((i + 1.0) / layers.size());
    }
    gds.shorts(GdsStream.ENDSTR);
    gds.shorts(GdsStream.ENDLIB);
  }

  private static void writeEdge(List<Point> ring, GdsStream gds)
      throws IOException, InputException {
    ring.add(ring.get(0));
    for (int from = 0; from < ring.size() - 1; from += MOST_CHORDS) {
      gds.element(GdsStream.PATH, 0, stretch(ring, from));
    }
  }

  private static void writeCore(List<Point> right, List<Point> left, int layer, GdsStream gds)
      throws IOException, InputException {
    for (int from = 0; from < right.size() - 1; from += MOST_CHORDS) {
      List<Point> back = stretch(left, from);
      Collections.reverse(back);
      List<Point> ring = stretch(right, from);
      ring.addAll(back);
      ring.add(ring.get(0));
      gds.element(GdsStream.BOUNDARY, layer, ring);
    }
  }

  /** The points of up to so many chords; the next stretch starts with its last point. */
  private static List<Point> stretch(List<Point> line, int from) {
    return new ArrayList<>(line.subList(from, Math.min(line.size(), from + MOST_CHORDS + 1)));
  }
}
