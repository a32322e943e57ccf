package org.optoboard.rays.reference;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.coupling.Coupler;

/** Photons that have reached a coupler, and wait to pass it together. */
final class Batch {
  static final int CAPACITY = 256;

  final @Nullable Cell from;
  final Coupler coupler;
  final RayBlock rays = new RayBlock(CAPACITY);
  final long[] draws = new long[CAPACITY];
  final double[] budgets = new double[CAPACITY];

  /** Starts one for photons that the sink last saw enter a cell; null is the source. */
  Batch(@Nullable Cell from, Coupler coupler) {
    this.from = from;
    this.coupler = coupler;
  }

  void add(Photon photon) {
    draws[rays.count] = photon.scatterer.draw;
    budgets[rays.count] = photon.scatterer.budget;
    photon.append(rays);
  }

  void load(int ray, Photon photon) {
    photon.load(rays, ray);
    photon.scatterer.draw = draws[ray];
    photon.scatterer.budget = budgets[ray];
  }
}
