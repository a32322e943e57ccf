package org.optoboard.editor.paint;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.editor.scene.Symbol;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.MtConnector;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Source;

/** The symbols of sources, detectors and coupling parts. Light passes them from left to right. */
final class Glyphs {
  // Polygons as x, y pairs in a square from −5 to 5.
  private static final double[][] POINT_SOURCE = {{-5, -5, 5, 0, -5, 5}};
  private static final double[][] AREA_SOURCE = {
    {-5, -5, -2.5, -5, -2.5, 5, -5, 5}, {-1.5, -4, 5, 0, -1.5, 4}
  };
  private static final double[][] LASER = {{-5, -5, 0, -5, 5, 0, 0, 5, -5, 5}};
  private static final double[][] FIBRE = {{-5, -2, 0, -2, 0, -5, 5, 0, 0, 5, 0, 2, -5, 2}};
  private static final double[][] BEAM = {{-5, -5, 0, -1.2, 5, -3, 5, 3, 0, 1.2, -5, 5}};
  private static final double[][] DETECTOR = {
    {-5, -5, 0, -5, 2.5, -4.3, 4.3, -2.5, 5, 0, 4.3, 2.5, 2.5, 4.3, 0, 5, -5, 5}
  };
  private static final double[][] FACET = {{-0.8, -5, 0.8, -5, 0.8, 5, -0.8, 5}};
  private static final double[][] GAP = {
    {-4, -0.8, -2, -0.8, -2, 0.8, -4, 0.8},
    {-1, -0.8, 1, -0.8, 1, 0.8, -1, 0.8},
    {2, -0.8, 4, -0.8, 4, 0.8, 2, 0.8}
  };
  private static final double[][] LENS = {
    {0, -5.5, 1.8, -3, 2.5, 0, 1.8, 3, 0, 5.5, -1.8, 3, -2.5, 0, -1.8, -3}
  };
  private static final double[][] MIRROR = {{-4, -5, 4, -5, 4, 5}};
  private static final double[][] VIA = {
    {-5, 0, 0, -5, 5, 0, 0, 5, -5, 0, -2.5, 0, 0, 2.5, 2.5, 0, 0, -2.5, -2.5, 0}
  };
  private static final double[][] CONNECTOR = {
    {-4, -4, -0.6, -4, -0.6, 4, -4, 4}, {0.6, -4, 4, -4, 4, 4, 0.6, 4}
  };
  private static final double[][] PLACEHOLDER = {
    {-5, -5, 5, -5, 5, 5, -5, 5, -5, -5, -3.6, -3.6, -3.6, 3.6, 3.6, 3.6, 3.6, -3.6, -3.6, -3.6},
    {-1, -1, 1, -1, 1, 1, -1, 1}
  };

  /** An MT ferrule is 6.4 mm wide; its guide pins are 0.7 mm thick and 4.6 mm apart. */
  private static final double FERRULE = 6.4;

  private static final double PIN = 0.7;
  private static final double PINS_APART = 4.6;

  private Glyphs() {}

  static int colour(Part part) {
    if (part instanceof Source) {
      return Colours.SOURCE;
    }
    return part instanceof Detector ? Colours.DETECTOR : Colours.OPTIC;
  }

  /** Draws one glyph per channel, or one across all where they would run together. */
  static void draw(Pen pen, Symbol symbol) {
    double scale = pen.camera().scale();
    double size = symbol.size(scale);
    Pose centre = symbol.centre(scale);
    if (symbol.part() instanceof MtConnector) {
      ferrule(pen, symbol, centre);
    }
    boolean apart = symbol.pitch() >= size;
    int count = apart ? symbol.channels() : 1;
    double across = apart ? Math.max(size, symbol.width()) / 2 : symbol.halfSpan(scale);
    for (int channel = 0; channel < count; channel++) {
      Pose pose = centre.moved(0, (channel - (count - 1) / 2.0) * symbol.pitch());
      for (double[] polygon : glyph(symbol.part())) {
        List<Point> points = new ArrayList<>(polygon.length / 2);
        for (int i = 0; i < polygon.length; i += 2) {
          points.add(pose.point(polygon[i] * size / 10, polygon[i + 1] * across / 5));
        }
        pen.polygon(points);
      }
    }
  }

  /** Draws the room that a part really takes along its guide. */
  static void extent(Pen pen, Symbol symbol) {
    pen.shape(
        symbol.pose(),
        new Shape.Straight(
            symbol.length(), (symbol.channels() - 1) * symbol.pitch() + symbol.width()),
        1);
  }

  /** The frame around a symbol. */
  static List<Point> frame(Symbol symbol, double scale) {
    return rectangle(
        symbol.centre(scale),
        symbol.size(scale) / 2 + 2 / scale,
        symbol.halfSpan(scale) + 2 / scale);
  }

  private static void ferrule(Pen pen, Symbol symbol, Pose centre) {
    // Larger ferrules hold their channels in two rows; in the plane they need the room of all.
    double wider = Math.max(0, symbol.channels() - 16) * symbol.pitch() / 2;
    pen.loop(rectangle(centre, 2, FERRULE / 2 + wider), 1.2);
    for (int side = -1; side <= 1; side += 2) {
      pen.polygon(rectangle(centre.moved(0, side * (PINS_APART / 2 + wider)), 1.5, PIN / 2));
    }
  }

  private static List<Point> rectangle(Pose centre, double along, double across) {
    return List.of(
        centre.point(-along, -across),
        centre.point(along, -across),
        centre.point(along, across),
        centre.point(-along, across));
  }

  private static double[][] glyph(Part part) {
    return switch (part.eClass().getClassifierID()) {
      case BoardPackage.POINT_SOURCE -> POINT_SOURCE;
      case BoardPackage.AREA_SOURCE -> AREA_SOURCE;
      case BoardPackage.VCSEL -> LASER;
      case BoardPackage.FIBRE_SOURCE -> FIBRE;
      case BoardPackage.GAUSSIAN_BEAM -> BEAM;
      case BoardPackage.DETECTOR -> DETECTOR;
      case BoardPackage.FACET -> FACET;
      case BoardPackage.GAP -> GAP;
      case BoardPackage.LENS -> LENS;
      case BoardPackage.MIRROR -> MIRROR;
      case BoardPackage.VIA -> VIA;
      case BoardPackage.CONNECTOR, BoardPackage.MT_CONNECTOR -> CONNECTOR;
      default -> PLACEHOLDER;
    };
  }
}
