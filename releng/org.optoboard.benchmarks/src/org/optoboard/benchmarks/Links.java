package org.optoboard.benchmarks;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** The links that are measured. Unless they say otherwise: 70 µm cores, NA 0.25, 850 nm. */
final class Links {
  static final double WAVELENGTH = 850e-6;
  static final double WIDTH = 0.07;
  static final Layer LAYER = layer(1.56, 0.25, WIDTH, 0, Walls.IDEAL);

  /** The transmission of bend-r10 in the reference figures. */
  static final double BEND_TRANSMISSION = 0.959136;

  private Links() {}

  static Layer layer(double core, double aperture, double height, double dbPerCm, Walls walls) {
    Medium cladding = Medium.of(Math.sqrt(core * core - aperture * aperture));
    return new Layer("top", Medium.of(core, core, dbPerCm / 10), cladding, height, 0, walls, null);
  }

  /** The reference boards' point source, with so many rings of 360 rays. */
  static Launch point(int rings) {
    return new Launch.Grid(Launch.GridPattern.RECT, Math.toRadians(9.2), 0, rings, 360);
  }

  static Layout of(Launch launch, Consumer<GuideBuilder> parts) {
    return of(LAYER, WIDTH, launch, parts).build();
  }

  static LayoutBuilder of(Layer layer, double width, Launch launch, Consumer<GuideBuilder> parts) {
    return new LayoutBuilder(WAVELENGTH)
        .guide("w", layer, Pose.ORIGIN, width, guide -> parts.accept(guide.source("tx", launch)));
  }

  static void bend(GuideBuilder guide) {
    guide.straight(20).arc(10, Math.PI / 2).straight(10).detector("rx");
  }

  static void splitter(GuideBuilder guide) {
    guide
        .straight(100)
        .splitter(
            10, 0.25, 0, l -> l.straight(100).detector("l"), r -> r.straight(100).detector("r"));
  }

  /** A straight that other guides cross at an angle, one every 0.25 mm after the first 20 mm. */
  static Layout crossed(Layer layer, double width, Launch launch, int crossings, double angle) {
    LayoutBuilder board =
        of(layer, width, launch, g -> g.straight(40 + crossings / 4.0).detector("rx"));
    for (int i = 0; i < crossings; i++) {
      board.guide(
          "x" + i,
          layer,
          new Pose(20 + i / 4.0, 0, angle).moved(-5, 0),
          width,
          g -> g.straight(10));
    }
    return board.build();
  }

  /** So many pairs of a straight and an arc, which wind to and fro. */
  static void winding(GuideBuilder guide, int pairs, String detector) {
    for (int i = 0; i < pairs; i++) {
      guide.straight(5 + i % 3).arc(30, i % 4 == 0 || i % 4 == 3 ? 0.1 : -0.1);
    }
    guide.detector(detector);
  }

  static Simulation simulate(Layout layout, UnaryOperator<Request> request) {
    try {
      return Installed.SIMULATOR.simulate(
          layout, request.apply(Installed.SIMULATOR.request()), Progress.NONE);
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Installed {
    static final Simulator SIMULATOR = Simulator.installed();
  }
}
