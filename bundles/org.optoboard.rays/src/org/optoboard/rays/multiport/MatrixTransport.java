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
  /** Stands for the column of a ray that already has its place on the chain's last face. */
  private static final int THROUGH = -2;

  private final MultiportTracer tracer;
  private final TraceSink sink;
  private final Set<Cell> launch;
  private final Transport closedForm;
  private final Flow exact;
  private final Packet portless = new Packet(false);
  private final Map<Cell, ChainAccount> accounts = new LinkedHashMap<>();
  private final int[] columns = new int[Packet.CAPACITY];
  private final double[] entering = new double[Packet.CAPACITY];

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
    sink.lose(node.cell(), Loss.COUPLING, guided - kernel.totalPower(rays));
    System.arraycopy(rays.power, 0, entering, 0, rays.count);
    if (layer.core().absorption() > 0) {
      kernel.absorb(rays, layer.core().absorption(), 4 * (chain.length() + layer.height()));
    }
    leave(chain, cascade, account, rays, flow);
    exact.trace(node, portless);
    return tracer.network().node(chain.cell(chain.stages().size() - 1));
  }

  void flush() {
    accounts.values().forEach(account -> account.flush(sink));
  }

  /** Drops the rays that the side walls do not guide, and sets aside those that have no port. */
  private void lookUp(Chain chain, Cascade cascade, ChainAccount account, Packet rays) {
    double width = chain.cell(0).shape().startWidth();
    double acceptance = chain.cell(0).layer().acceptance();

    Ports ports = chain.ports();
    double lastWidth = chain.cell(chain.stages().size() - 1).shape().endWidth();
    for (int i = 0; i < rays.count; i++) {
      columns[i] =
          rays.planar[i] < Ports.SHORTEST_PLANAR
              ? Ports.NONE
              : ports.of(rays.offset[i], rays.slope[i], width);
    }
    for (int i = 0; i < rays.count; i++) {
      int column = columns[i];
      if (column != Ports.NONE && rays.planar[i] * cascade.throughSine(column) <= acceptance) {
        rays.run[i] = cascade.throughRun(column);
        rays.offset[i] = ports.offset(cascade.throughPort(column), lastWidth);
        rays.slope[i] = ports.slope(cascade.throughPort(column));
        columns[i] = THROUGH;
      }
    }
    portless.count = 0;
    for (int i = 0; i < rays.count; i++) {
      if (columns[i] != THROUGH) {
        rays.run[i] = 0;
        if (rays.power[i] > 0) {
          lookUpStray(chain, cascade, account, rays, i);
        }
      }
    }
  }

  private void lookUpStray(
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
      rays.run[ray] = cascade.run[column];
    }
  }

  private void leave(Chain chain, Cascade cascade, ChainAccount account, Packet rays, Flow flow) {
    int last = chain.stages().size() - 1;
    double crossed = account.crossed[last];
    double leaving = 0;
    double delivered = 0;
    for (int i = 0; i < rays.count; i++) {
      if (columns[i] == THROUGH) {
        rays.power[i] *= crossed;
        leaving += entering[i];
        delivered += rays.power[i];
      }
    }
    account.leaving[last] += leaving;
    account.delivered[last] += delivered;
    for (int i = 0; i < rays.count; i++) {
      if (columns[i] != THROUGH && entering[i] > 0) {
        int column = columns[i];
        int stage = cascade.stage[column];
        rays.power[i] *= account.crossed[stage];
        account.leaving[stage] += entering[i];
        account.delivered[stage] += rays.power[i];
        // A ray goes on in closed form from its port, and not from where it really entered the
        // chain: that would give it a second chance to miss the opening that it was bound for.
        boolean unresolved = cascade.exit[column] == Cascade.UNRESOLVED;
        Cell exit = chain.stages().get(stage).exit(unresolved ? 0 : cascade.exit[column]);
        rays.slope[i] = chain.ports().slope(cascade.port[column]);
        rays.offset[i] = chain.ports().offset(cascade.port[column], exit.shape().endWidth());
        Network network = tracer.network();
        (unresolved ? exact : flow)
            .divert(network.node(chain.cell(stage)), network.node(exit), rays, i);
      }
    }
  }
}
