package org.optoboard.rays.analytic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.RayBlock;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.kernel.Kernels;
import org.optoboard.rays.kernel.Packet;
import org.optoboard.rays.sources.Emitter;
import org.optoboard.rays.walls.Scatterer;

/**
 * Leads packets from a source through the network until every ray is detected or lost. Rays that
 * stray into another guide wait in packets of their own. An instance belongs to one thread.
 */
public final class Flow {
  /** Light that passes more cells than this circles in a ring, and is given up. */
  private static final int MOST_CELLS = 10_000_000;

  /** A packet is compacted when its power has fallen to this share. */
  private static final double SPARSE = 0.75;

  private final Network network;
  private final Transport transport;
  private final TraceSink sink;
  private final boolean rough;
  private final RayBlock block = new RayBlock(Packet.CAPACITY);
  private final Map<Stray, Packet> strays = new LinkedHashMap<>();
  private final Deque<Packet> spare = new ArrayDeque<>();
  private int cells;

  /** Rays that entered one node and lie on the far face of another. */
  private record Stray(Node from, Node exit) {}

  /** Makes one; it is rough if any wall of the layout is. */
  public Flow(Network network, Transport transport, TraceSink sink, boolean rough) {
    this.network = network;
    this.transport = transport;
    this.sink = sink;
    this.rough = rough;
  }

  /** Emits and traces so many rays, the first of which has the given number. */
  public void launch(Emitter.Cursor source, Coupler coupler, long first, int count)
      throws InputException {
    Packet rays = new Packet(rough);
    for (int done = 0; done < count; done += Packet.CAPACITY) {
      sink.checkCancelled();
      source.next(block, Math.min(Packet.CAPACITY, count - done));
      Cell entry = coupler.pass(block, null, sink);
      if (entry != null) {
        rays.load(block);
        for (int i = 0; i < rays.draw.length; i++) {
          rays.draw[i] = Scatterer.firstDraw(first + done + i);
          rays.budget[i] = Scatterer.UNDRAWN;
        }
        sink.pass(null, entry, Kernels.totalPower(rays));
        trace(network.node(entry), rays);
      }
    }
  }

  /** Traces rays that the sink has seen enter a node, and all that stray from them. */
  public void trace(Node entry, Packet rays) throws InputException {
    cells = 0;
    rays.compact();
    follow(entry, rays, Kernels.totalPower(rays));
    while (!strays.isEmpty()) {
      Stray stray = strays.keySet().iterator().next();
      Packet waiting = Objects.requireNonNull(strays.remove(stray));
      Node next = leave(stray.from(), stray.exit(), waiting);
      if (next != null) {
        double power = Kernels.totalPower(waiting);
        sink.pass(stray.from().cell, next.cell, power);
        follow(next, waiting, power);
      }
      spare.push(waiting);
    }
  }

  /** Takes a ray that entered one node and lies on the far face of another. */
  public void divert(Node from, Node exit, Packet rays, int ray) {
    rays.move(ray, strays.computeIfAbsent(new Stray(from, exit), stray -> emptyPacket()));
  }

  private Packet emptyPacket() {
    Packet packet = spare.isEmpty() ? new Packet(rough) : spare.pop();
    packet.count = 0;
    return packet;
  }

  private void follow(Node entry, Packet rays, double entering) throws InputException {
    double power = entering;
    double whenCompact = power;
    Node node = entry;
    while (power > 0) {
      if (++cells > MOST_CELLS) {
        sink.lose(node.cell, Loss.CROSSINGS, power);
        return;
      } else if (cells % 64 == 0) {
        sink.checkCancelled();
      }
      Node exit = transport.carry(node, rays, power, this);
      Node next = leave(exit, exit, rays);
      if (next == null) {
        return;
      }
      power = Kernels.totalPower(rays);
      if (power < SPARSE * whenCompact) {
        rays.compact();
        power = Kernels.totalPower(rays);
        whenCompact = power;
      }
      if (power > 0) {
        sink.pass(exit.cell, next.cell, power);
      }
      node = next;
    }
  }

  /** Takes rays over a node's far face; returns the node that they enter, or null if they end. */
  private @Nullable Node leave(Node from, Node exit, Packet rays) throws InputException {
    Node.Onward onward = exit.onward();
    Coupler coupler = onward.coupler();
    if (coupler != null) {
      rays.compact();
      rays.store(block);
      if (coupler.pass(block, from.cell, sink) != null) {
        rays.load(block);
      }
    }
    return onward.next();
  }
}
