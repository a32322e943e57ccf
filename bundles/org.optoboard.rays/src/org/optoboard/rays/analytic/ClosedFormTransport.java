package org.optoboard.rays.analytic;

import org.optoboard.api.Loss;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Shape;
import org.optoboard.rays.kernel.Kernel;
import org.optoboard.rays.kernel.Kernels;
import org.optoboard.rays.kernel.Packet;

/** Carries packets through one cell at a time, by the fastest form that holds there. */
public final class ClosedFormTransport implements Transport {
  private final TraceSink sink;
  private final Ray ray = new Ray();

  /** Makes one that books losses to a sink. */
  public ClosedFormTransport(TraceSink sink) {
    this.sink = sink;
  }

  @Override
  public Node carry(Node node, Packet rays, double power, Flow flow) {
    double left = power;
    double transmission = node.cell.crossingTransmission();
    if (transmission < 1) {
      for (int i = 0; i < rays.count; i++) {
        rays.power[i] *= transmission;
      }
      left = book(Loss.CROSSINGS, left, rays);
    }
    boolean ideal = node.walls.ideal();
    boolean free = !node.cell.overlapped();
    Kernel kernel = Kernels.best(rays.count);
    if (ideal && free && node.shape instanceof Shape.Straight straight) {
      kernel.straight(rays, straight, node.walls.acceptance());
      slab(kernel, node, rays, book(node.cause, left, rays));
    } else if (ideal && free && node.shape instanceof Shape.Arc arc) {
      kernel.arc(rays, arc, node.walls.acceptance());
      slab(kernel, node, rays, book(node.cause, left, rays));
    } else if (ideal && node.shape instanceof Shape.Straight straight && isPlain(node)) {
      kernel.coast(rays, straight);
      carryFromWalls(node, rays, flow);
      slab(kernel, node, rays, Kernels.totalPower(rays));
    } else {
      for (int i = 0; i < rays.count; i++) {
        carryOne(node, rays, i, flow);
      }
    }
    ray.ledger.flush(node.cell, sink);
    return node;
  }

  private static boolean isPlain(Node node) {
    return !node.endsOpen && node.surroundings().terminals().isEmpty();
  }

  /** Most rays pass a crossing without coming to a wall; only the others need a closer look. */
  private void carryFromWalls(Node node, Packet rays, Flow flow) {
    for (int i = 0; i < rays.count; i++) {
      if (rays.run[i] == Kernel.AT_WALL) {
        carryOne(node, rays, i, flow);
        rays.run[i] = 0;
      }
    }
  }

  private void carryOne(Node node, Packet rays, int index, Flow flow) {
    if (rays.power[index] > 0) {
      ray.load(rays, index);
      Node exit = ray.cross(node);
      ray.store(rays, index);
      if (exit != null && !exit.equals(node)) {
        flow.divert(node, exit, rays, index);
      }
    }
  }

  private void slab(Kernel kernel, Node node, Packet rays, double power) {
    Layer layer = node.layer;
    kernel.slab(rays, layer.height(), node.walls.acceptance(), layer.core().slowness());
    double left = book(Loss.COUPLING, power, rays);
    if (layer.core().absorption() > 0) {
      double longest = 4 * (node.shape.length() + node.shape.startWidth() + layer.height());
      kernel.absorb(rays, layer.core().absorption(), longest);
      ray.ledger.add(Loss.MATERIAL, left - Kernels.totalPower(rays));
    }
  }

  /** Books what the rays have lost since they had some power, and returns what they have now. */
  private double book(Loss cause, double before, Packet rays) {
    double now = Kernels.totalPower(rays);
    ray.ledger.add(cause, before - now);
    return now;
  }
}
