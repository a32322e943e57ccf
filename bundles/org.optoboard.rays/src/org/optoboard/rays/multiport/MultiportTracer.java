package org.optoboard.rays.multiport;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.optoboard.api.InputException;
import org.optoboard.api.TraceSink;
import org.optoboard.api.Tracer;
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
    MatrixTransport transport = new MatrixTransport(this, sink);
    new Flow(network, transport, sink, false)
        .launch(launcher.open(source, first), Coupler.after(source, layout), first, count);
    transport.flush();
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
