package org.optoboard.rays.analytic;

import org.optoboard.api.Arguments;
import org.optoboard.api.Solver;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Layout;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.sources.Launcher;
import org.optoboard.rays.walls.WallOptics;

/** The solver whose cost depends on the number of segments, and not on that of reflections. */
public final class AnalyticSolver implements Solver {
  @Override
  public Tracer prepare(Layout layout, Arguments arguments) {
    Launcher launcher = new Launcher(layout);
    Network network = new Network(layer -> new WallOptics(layer, layout.wavelength()));
    boolean rough = layout.layers().stream().anyMatch(l -> l.walls().roughness().rms() > 0);
    return (source, first, count, sink) ->
        new Flow(network, new ClosedFormTransport(sink), sink, rough)
            .launch(launcher.open(source, first), Coupler.after(source, layout), first, count);
  }
}
