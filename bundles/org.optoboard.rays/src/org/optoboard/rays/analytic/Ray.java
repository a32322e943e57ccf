package org.optoboard.rays.analytic;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.Loss;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Shape;
import org.optoboard.rays.kernel.Packet;
import org.optoboard.rays.walls.Ledger;
import org.optoboard.rays.walls.Scatterer;
import org.optoboard.rays.walls.WallOptics;

/**
 * One ray of a {@link Packet}, taken out for the cases that have no vector form. It applies the
 * physics of walls and core, while its callers find where its projection goes.
 */
public final class Ray {
  /** The position to the left of the centre line, on a cell's face. */
  public double offset;

  /** The projection's slope to the left, on a cell's face. */
  public double slope;

  /** The length of the projection since it was loaded. */
  public double run;

  /** The largest sine between the projection and a side wall since it was loaded. */
  public double steepest;

  double planar;
  double power;
  final Scatterer scatterer = new Scatterer();
  final Ledger ledger = new Ledger();

  private double up;
  private double rise;
  private double delay;

  /** Starts a ray of unit power that lies in the layer's plane. */
  public void startLevel(double startOffset, double startSlope) {
    offset = startOffset;
    slope = startSlope;
    planar = 1;
    power = 1;
    up = 0;
    rise = 0;
    run = 0;
    steepest = 0;
  }

  /**
   * Carries the ray from a node's near face to a far face.
   *
   * @return the node by whose far face it leaves, or null if it is lost
   */
  public @Nullable Node cross(Node node) {
    if (!node.cell.overlapped()) {
      if (node.shape instanceof Shape.Straight straight) {
        Zigzag.straight(this, node, straight);
        return power > 0 ? node : null;
      } else if (node.shape instanceof Shape.Arc arc) {
        Zigzag.arc(this, node, arc);
        return power > 0 ? node : null;
      } else if (node.wedge != null && node.wedge.carry(this, node)) {
        return power > 0 ? node : null;
      }
    }
    Node exit = new WallWalk(this, node).walk();
    return power > 0 ? exit : null;
  }

  void load(Packet rays, int ray) {
    startLevel(rays.offset[ray], rays.slope[ray]);
    planar = rays.planar[ray];
    up = rays.up[ray];
    rise = rays.rise[ray];
    delay = rays.delay[ray];
    power = rays.power[ray];
    if (rays.draw.length > 0) {
      scatterer.draw = rays.draw[ray];
      scatterer.budget = rays.budget[ray];
    }
  }

  void store(Packet rays, int ray) {
    rays.power[ray] = power;
    if (power > 0) {
      rays.offset[ray] = offset;
      rays.slope[ray] = slope;
      rays.planar[ray] = planar;
      rays.up[ray] = up;
      rays.rise[ray] = rise;
      rays.delay[ray] = delay;
      if (rays.draw.length > 0) {
        rays.draw[ray] = scatterer.draw;
        rays.budget[ray] = scatterer.budget;
      }
    }
  }

  /** The virtual slab, over a further length of the projection. */
  void fly(Node node, double length) {
    run += length;
    Layer layer = node.layer;
    double path = length / planar;
    double unfolded = up + path * rise;
    double reflections = Math.rint(unfolded / layer.height());
    double sign = ((long) reflections & 1) == 0 ? 1 : -1;
    up = sign * (unfolded - reflections * layer.height());
    rise *= sign;
    if (reflections != 0) {
      reflect(node.walls, Math.abs(rise), Math.abs(reflections), Loss.COUPLING);
      path(node, Math.abs(reflections) * node.walls.shift(Math.abs(rise), layer.height()));
    }
    path(node, path);
    if (layer.core().absorption() > 0) {
      double kept = power * Math.exp(-layer.core().absorption() * path);
      ledger.add(Loss.MATERIAL, power - kept);
      power = kept;
    }
  }

  /** Reflections at flat side walls, at a sine between projection and wall. */
  void reflectFlat(Node node, double projected, double count) {
    reflectInner(node, projected, count);
    path(node, count * node.walls.shift(planar * projected, node.shape.startWidth()));
  }

  /** Reflections at a bend's inner wall, whose shift counts with the outer wall's. */
  void reflectInner(Node node, double projected, double count) {
    if (count > 0) {
      steepest = Math.max(steepest, projected);
      reflect(node.walls, planar * projected, count, node.cause);
    }
  }

  /** Reflections at a bend's outer wall. */
  void reflectOuter(Node node, double projected, double count, double outerRadius) {
    reflectInner(node, projected, count);
    if (count > 0 && power > 0 && !node.walls.ideal()) {
      double sine = planar * projected;
      double kept = raised(node.walls.tunnelling(sine, planar, outerRadius), count);
      power = ledger.attenuate(power, kept, Loss.BENDS);
      path(node, count * node.walls.bendShift(sine, planar, outerRadius, node.shape.startWidth()));
    }
  }

  /** An event at a rough wall; returns the new slope between projection and wall. */
  double scatter(Node node, double projected) {
    double along = planar * Math.sqrt(1 - projected * projected);
    if (!scatterer.scatter(node.walls, planar * projected, along, rise)) {
      lose(Loss.ROUGHNESS);
      return 0;
    }
    rise = scatterer.rise;
    planar = Math.sqrt(1 - rise * rise);
    return scatterer.away / scatterer.along;
  }

  void lose(Loss cause) {
    ledger.add(cause, power);
    power = 0;
  }

  private void reflect(WallOptics walls, double sine, double count, Loss ifRefracted) {
    double kept = raised(walls.reflectance(sine), count);
    power = ledger.attenuate(power, kept, walls.cause(sine, ifRefracted));
  }

  private void path(Node node, double length) {
    delay += length * node.layer.core().slowness();
  }

  private static double raised(double factor, double count) {
    return factor == 0 || factor == 1 || count == 1 ? factor : Math.pow(factor, count);
  }
}
