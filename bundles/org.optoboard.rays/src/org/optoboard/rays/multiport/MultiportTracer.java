package org.optoboard.rays.multiport;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.TraceSink;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.analytic.Flow;
import org.optoboard.rays.analytic.Network;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.sources.Launcher;
import org.optoboard.rays.walls.WallOptics;

/** The multiport solver at work on one layout. */
final class MultiportTracer implements Tracer {
  /** Over this length, the rays of one angular port drift apart by several positions. */
  private static final double SPREADING = 10;

  private final Layout layout;
  private final Function<Layer, Ports> ports;
  private final Library library;
  private final CascadeCache cascades;
  private final Launcher launcher;
  private final Network network;
  private final Network survey;
  private final Map<Cell, Chain> chains = new ConcurrentHashMap<>();

  MultiportTracer(
      Layout layout, Function<Layer, Ports> ports, Library library, CascadeCache cascades) {
    this.layout = layout;
    this.ports = ports;
    this.library = library;
    this.cascades = cascades;
    launcher = new Launcher(layout);
    double wavelength = layout.wavelength();
    network = new Network(layer -> new WallOptics(layer, wavelength));
    survey =
        new Network(
            layer ->
                WallOptics.idealUpTo(
                    layer.acceptance() / Ports.SHORTEST_PLANAR, layer, wavelength));
  }

  @Override
  public void trace(Source source, long first, int count, TraceSink sink) throws InputException {
    MatrixTransport transport = new MatrixTransport(this, launchOf(source), sink);
    new Flow(network, transport, sink, false)
        .launch(launcher.open(source, first), Coupler.after(source, layout), first, count);
    transport.flush();
  }

  /**
   * The cells in which a point source's rays spread. At first they lie on one line of ports, and
   * the few patterns in which those would reach a bend or a crossing would show in its loss.
   */
  private Set<Cell> launchOf(Source source) {
    Set<Cell> cells = new HashSet<>();
    if (source.launch() instanceof Launch.Grid) {
      spread(layout.cells().behind(source.outlet()), 0, cells);
    }
    return cells;
  }

  private static void spread(@Nullable Cell first, double from, Set<Cell> cells) {
    double length = from;
    for (Cell cell = first;
        length < SPREADING
            && cell != null
            && (cell.next() != null || cell.overlapped())
            && cells.add(cell);
        cell = cell.next()) {
      length += cell.shape().length();
      for (Cell neighbour : cell.neighbours()) {
        spread(neighbour.next(), length, cells);
      }
    }
  }

  Network network() {
    return network;
  }

  Chain chain(Cell entry) {
    return chains.computeIfAbsent(entry, cell -> Chain.from(cell, ports.apply(cell.layer())));
  }

  Cascade cascade(Chain chain, TraceSink sink) {
    return cascades.get(chain, () -> chain.multiply(library, survey, sink));
  }
}
