package org.optoboard.editor.paint;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.scene.Boxes;
import org.optoboard.editor.scene.Core;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.editor.scene.PlacedTrack;
import org.optoboard.editor.scene.Scene;
import org.optoboard.editor.scene.Symbol;
import org.optoboard.editor.view.BoardView;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Source;
import org.optoboard.model.schema.Schema;

/** Draws what is in view of a board: substrate, grid, cores, symbols and overlays. */
public final class BoardPainter {
  /** Cores are never thinner than this, in pixels. */
  static final double HAIRLINE = 1.4;

  /** Below this many pixels per millimetre, rays are one line that would hide the losses. */
  private static final double RAYS_ON_TOP = 100;

  private static final double GRID_PIXELS = 11;

  /** With more sources and detectors in view, their names would hide the board. */
  private static final int MOST_NAMES = 60;

  private final Pen pen;
  private final Scene scene;
  private final Box view;
  private final List<PlacedTrack> tracks;

  public BoardPainter(Pen pen, Scene scene) {
    this.pen = pen;
    this.scene = scene;
    view = pen.camera().view(8);
    tracks = scene.tracksIn(pen.camera().view(300));
  }

  /**
   * Draws everything.
   *
   * @param active is drawn on top of the other layers
   * @param grid the step of the grid in millimetres; zero for none
   */
  public void paint(@Nullable Layer active, double grid, Overlays overlays) {
    pen.clear(Colours.BACKGROUND);
    substrate(grid);
    List<Layer> layers =
        scene.board().getLayers().stream()
            .filter(Layer::isVisible)
            .sorted(Comparator.comparing(layer -> layer.equals(active)))
            .toList();
    Set<String> shown = layers.stream().map(Layer::getId).collect(Collectors.toSet());
    boolean dimmed = !overlays.losses().isEmpty() || !overlays.rayPaths().isEmpty();
    layers.forEach(layer -> cores(layer, dimmed || layer.isLocked() ? 0.4 : 0.85));
    if (pen.camera().scale() < RAYS_ON_TOP) {
      rays(overlays.rayPaths());
      losses(overlays, shown);
    } else {
      losses(overlays, shown);
      rays(overlays.rayPaths());
    }
    symbols(shown);
    ends(shown);
    findings(overlays.findings());
  }

  private void substrate(double grid) {
    Outline outline = scene.board().getOutline();
    if (outline != null) {
      pen.polygon(rim(outline));
      pen.paint(Colours.BOARD);
      outline.getCutouts().forEach(cutout -> pen.polygon(rim(cutout)));
      outline.getHoles().forEach(hole -> pen.polygon(rim(hole)));
      pen.paint(Colours.BACKGROUND);
    }
    grid(grid);
    Elements.areas(scene.board()).stream()
        .filter(area -> !(area instanceof Keepout))
        .forEach(area -> pen.loop(rim(area), 1.3));
    pen.paint(Colours.EDGE);
    List<List<Point>> keepouts =
        scene.board().getKeepouts().stream()
            .filter(keepout -> keepout.getLayer() == null || keepout.getLayer().isVisible())
            .map(this::rim)
            .toList();
    keepouts.forEach(pen::polygon);
    pen.paint(Colours.KEEPOUT, 0.16);
    keepouts.forEach(rim -> pen.loop(rim, 1.2));
    pen.paint(Colours.KEEPOUT, 0.8);
  }

  private List<Point> rim(Element area) {
    return Scene.rim(area, pen.tolerance());
  }

  private void grid(double grid) {
    double arm = 9 / pen.camera().scale();
    pen.line(new Point(-arm, 0), new Point(arm, 0), 1.5);
    pen.line(new Point(0, -arm), new Point(0, arm), 1.5);
    pen.paint(Colours.GRID);
    if (grid <= 0) {
      return;
    }
    double step = grid;
    for (int factor = 5; step * pen.camera().scale() < GRID_PIXELS - 1; factor = 10 / factor) {
      step *= factor;
    }
    for (double row = Math.ceil(view.minY() / step); row * step < view.maxY(); row++) {
      for (double column = Math.ceil(view.minX() / step); column * step < view.maxX(); column++) {
        pen.dot(column * step, row * step, Colours.GRID);
      }
    }
  }

  private void cores(Layer layer, double opacity) {
    String id = layer.getId();
    for (PlacedTrack track : tracks) {
      for (Core core : track.cores()) {
        if (Boxes.meet(core.bounds(), view) && core.layer().equals(id)) {
          pen.core(core, HAIRLINE, 0);
        }
      }
    }
    pen.paint(Colours.of(layer), opacity);
  }

  private void losses(Overlays overlays, Set<String> shown) {
    Map<Integer, List<BoardView.LossSpan>> byStep =
        overlays.losses().stream()
            .filter(
                span ->
                    shown.contains(span.layer())
                        && Boxes.meet(
                            Box.of(span.start().point())
                                .grown(span.shape().length() + span.shape().startWidth()),
                            view))
            .collect(
                Collectors.groupingBy(
                    span -> Colours.lossStep(span.dbPerCm()), TreeMap::new, Collectors.toList()));
    byStep.forEach(
        (step, spans) -> {
          spans.forEach(span -> pen.shape(span.start(), span.shape(), 2.4));
          pen.paint(Colours.ofLossStep(step), overlays.stale() ? 0.3 : 1);
        });
  }

  private void rays(List<double[]> paths) {
    for (double[] path : paths) {
      for (int i = 2; i + 1 < path.length; i += 2) {
        Point from = new Point(path[i - 2], path[i - 1]);
        Point to = new Point(path[i], path[i + 1]);
        if (Boxes.meet(Box.of(from).including(to), view)) {
          pen.line(from, to, 1);
        }
      }
    }
    pen.paint(Colours.RAY, 0.85);
  }

  private void symbols(Set<String> shown) {
    double scale = pen.camera().scale();
    List<Symbol> symbols =
        tracks.stream()
            .flatMap(track -> track.symbols().stream())
            .filter(
                symbol ->
                    shown.contains(symbol.layer())
                        && Boxes.meet(
                            Box.of(symbol.centre(scale).point())
                                .grown(symbol.halfSpan(scale) + symbol.length()),
                            view))
            .toList();
    symbols.stream()
        .filter(symbol -> symbol.length() * scale > 2)
        .forEach(symbol -> Glyphs.extent(pen, symbol));
    pen.paint(Colours.OPTIC, 0.2);
    tracks.stream()
        .flatMap(track -> track.footprints().stream())
        .filter(footprint -> shown.contains(footprint.layer()))
        .forEach(footprint -> pen.loop(footprint.outline(), 1.2));
    for (int colour : new int[] {Colours.OPTIC, Colours.SOURCE, Colours.DETECTOR}) {
      symbols.stream()
          .filter(symbol -> Glyphs.colour(symbol.part()) == colour)
          .forEach(symbol -> Glyphs.draw(pen, symbol));
      pen.paint(colour);
    }
    List<Symbol> named = symbols.stream().filter(symbol -> symbol.part().getId() != null).toList();
    if (named.size() <= MOST_NAMES) {
      for (Symbol symbol : named) {
        Pose centre = symbol.centre(scale);
        boolean atEnd = symbol.part() instanceof Source || symbol.part() instanceof Detector;
        Pose place =
            atEnd
                ? centre
                    .turned(symbol.part() instanceof Source ? Math.PI : 0)
                    .moved(symbol.size(scale) / 2, 0)
                : centre.turned(Math.PI / 2).moved(symbol.halfSpan(scale), 0);
        pen.caption(place, Schema.excerpt(symbol.part().getId()), Glyphs.colour(symbol.part()));
      }
    }
  }

  /** An open end gets a bar across it. */
  private void ends(Set<String> shown) {
    double arm = 4 / pen.camera().scale();
    for (PlacedTrack track : tracks) {
      for (OpenEnd end : track.ends()) {
        if (shown.contains(end.layer())) {
          double reach = end.halfSpan() + end.width() / 2 + arm;
          pen.line(end.pose().point(0, -reach), end.pose().point(0, reach), 1.4);
        }
      }
    }
    pen.paint(Colours.TEXT);
  }

  private void findings(List<BoardView.Mark> marks) {
    // Marks that would overlap, such as those on the channels of a bus, are drawn as one.
    Set<List<Long>> taken = new HashSet<>();
    double cell = 10 / pen.camera().scale();
    for (BoardView.Mark mark : marks) {
      Point point = new Point(mark.x(), mark.y());
      long column = Math.round(mark.x() / cell);
      long row = Math.round(mark.y() / cell);
      if (Boxes.holds(view, Box.of(point)) && !taken.contains(List.of(column, row))) {
        pen.loop(pen.regular(point, 9, 16, 0), 2);
        IntStream.range(0, 9).forEach(i -> taken.add(List.of(column + i % 3 - 1, row + i / 3 - 1)));
      }
    }
    pen.paint(Colours.FINDING);
  }
}
