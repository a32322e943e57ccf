package org.optoboard.rays.multiport;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.analytic.ClosedFormTransport;
import org.optoboard.rays.analytic.Flow;
import org.optoboard.rays.analytic.Network;
import org.optoboard.rays.analytic.Node;
import org.optoboard.rays.analytic.Transport;
import org.optoboard.rays.kernel.Kernel;
import org.optoboard.rays.kernel.Kernels;
import org.optoboard.rays.kernel.Packet;

/** Carries packets through a whole chain at once, by looking each ray's port up in its cascade. */
final class MatrixTransport implements Transport {
  /** A smaller share of a packet's power is the error of a difference, and no light. */
  private static final double ROUNDING = 1e-13;

  private final MultiportTracer tracer;
  private final TraceSink sink;
  private final Set<Cell> launch;
  private final Transport closedForm;
  private final Flow exact;
  private final Packet portless = new Packet(false);
  private final Map<Cell, ChainAccount> accounts = new LinkedHashMap<>();
  private final int[] columns = new int[Packet.CAPACITY];
  private final long[] words = new long[Packet.CAPACITY];

  /** The rays of the packet that leave the chain early, and the power with which they entered. */
  private final int[] strays = new int[Packet.CAPACITY];

  private final double[] entering = new double[Packet.CAPACITY];
  private int strayCount;

  /** Makes one that leaves the cells of a launch to the closed form. */
  MatrixTransport(MultiportTracer tracer, Set<Cell> launch, TraceSink sink) {
    this.launch = launch;
    this.tracer = tracer;
    this.sink = sink;
    closedForm = new ClosedFormTransport(sink);
    exact = new Flow(tracer.network(), closedForm, sink, false);
  }

  @Override
  public Node carry(Node node, Packet rays, double power, Flow flow) throws InputException {
    if (launch.contains(node.cell())) {
      return closedForm.carry(node, rays, power, flow);
    }
    Chain chain = tracer.chain(node.cell());
    Cascade cascade = tracer.cascade(chain, sink);
    ChainAccount account = accounts.computeIfAbsent(node.cell(), cell -> new ChainAccount(chain));
    lookUp(chain, cascade, account, rays);
    Layer layer = node.cell().layer();
    Kernel kernel = Kernels.best(rays.count);
    double guided = kernel.totalPower(rays);
    kernel.slab(rays, layer.height(), layer.acceptance(), layer.core().slowness());
    double entered = kernel.totalPower(rays);
    sink.lose(node.cell(), Loss.COUPLING, guided - entered);
    for (int i = 0; i < strayCount; i++) {
      entering[i] = rays.power[strays[i]];
    }
    if (layer.core().absorption() > 0) {
      kernel.absorb(rays, layer.core().absorption(), 4 * (chain.length() + layer.height()));
    }
    double through = entered - divert(chain, cascade, account, rays, flow);
    account.deliver(through > ROUNDING * entered ? through : 0, rays);
    exact.trace(node, portless);
    return tracer.network().node(chain.cell(chain.stages().size() - 1));
  }

  void flush() {
    accounts.values().forEach(account -> account.flush(sink));
  }

  /** Drops the rays that the side walls do not guide, and sets aside those that have no port. */
  private void lookUp(Chain chain, Cascade cascade, ChainAccount account, Packet rays) {
    double width = chain.cell(0).shape().startWidth();
    double lastWidth = chain.cell(chain.stages().size() - 1).shape().endWidth();
    chain.ports().of(rays, width, columns);
    int doubts = cascade.through().gather(rays, columns, words, strays);
    portless.count = 0;
    strayCount = 0;
    for (int i = 0; i < doubts; i++) {
      int ray = strays[i];
      if (rays.power[ray] > 0 && isStray(chain, cascade, account, rays, ray)) {
        strays[strayCount++] = ray;
      }
    }
    cascade.through().pass(words, lastWidth, rays);
    for (int i = 0; i < strayCount; i++) {
      rays.run[strays[i]] = cascade.run[columns[strays[i]]];
    }
  }

  /**
   * Settles a ray that may not pass all stages; true if it leaves by another face than the last.
   */
  private boolean isStray(
      Chain chain, Cascade cascade, ChainAccount account, Packet rays, int ray) {
    int column = columns[ray];
    if (column == Ports.NONE) {
      rays.move(ray, portless);
    } else if (rays.planar[ray] * cascade.steepest[column] > chain.cell(0).layer().acceptance()) {
      account.radiated[cascade.steepStage[column]] += rays.power[ray];
      rays.power[ray] = 0;
    } else if (cascade.stage[column] < 0) {
      rays.offset[ray] = chain.ports().offset(column, chain.cell(0).shape().startWidth());
      rays.slope[ray] = chain.ports().slope(column);
      rays.move(ray, portless);
    } else {
      return cascade.exit[column] != 0;
    }
    return false;
  }

  /** Sends the strays on their ways, and returns the power with which they entered. */
  private double divert(
      Chain chain, Cascade cascade, ChainAccount account, Packet rays, Flow flow) {
    double strayed = 0;
    for (int i = 0; i < strayCount; i++) {
      if (entering[i] > 0) {
        int ray = strays[i];
        int column = columns[ray];
        int stage = cascade.stage[column];
        rays.power[ray] *= account.crossed[stage];
        strayed += entering[i];
        account.leaving[stage] += entering[i];
        account.delivered[stage] += rays.power[ray];
        // A ray goes on in closed form from its port, and not from where it really entered the
        // chain: that would give it a second chance to miss the opening that it was bound for.
        boolean unresolved = cascade.exit[column] == Cascade.UNRESOLVED;
        Cell exit = chain.stages().get(stage).exit(unresolved ? 0 : cascade.exit[column]);
        rays.slope[ray] = chain.ports().slope(cascade.port[column]);
        rays.offset[ray] = chain.ports().offset(cascade.port[column], exit.shape().endWidth());
        Network network = tracer.network();
        (unresolved ? exact : flow)
            .divert(network.node(chain.cell(stage)), network.node(exit), rays, ray);
      }
    }
    return strayed;
  }
}
