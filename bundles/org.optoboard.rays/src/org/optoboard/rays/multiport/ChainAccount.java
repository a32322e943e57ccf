package org.optoboard.rays.multiport;

import org.optoboard.api.Loss;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.kernel.Kernels;
import org.optoboard.rays.kernel.Packet;
import org.optoboard.rays.walls.Ledger;

/**
 * The power along a chain, from the stages at which rays ended. A cascade does not keep a ray's
 * path in each stage, so the core's absorption is spread along the centre line; its sum is exact.
 */
final class ChainAccount {
  private final Chain chain;

  /** The share that the crossing law leaves up to and including each stage. */
  final double[] crossed;

  /** By stage, the entering power of the rays that are lost at its side walls. */
  final double[] radiated;

  /** By stage, the entering power of the rays that leave the chain from it. */
  final double[] leaving;

  /** By stage, the power that those rays have left. */
  final double[] delivered;

  ChainAccount(Chain chain) {
    this.chain = chain;
    int stages = chain.stages().size();
    crossed = new double[stages];
    radiated = new double[stages];
    leaving = new double[stages];
    delivered = new double[stages];
    for (int i = 0; i < stages; i++) {
      crossed[i] = (i == 0 ? 1 : crossed[i - 1]) * chain.cell(i).crossingTransmission();
    }
  }

  /** Books the rays that pass all stages, which entered with some power. */
  void deliver(double entered, Packet rays) {
    int last = crossed.length - 1;
    for (int i = 0; crossed[last] < 1 && i < rays.count; i++) {
      rays.power[i] *= crossed[last];
    }
    leaving[last] += entered;
    delivered[last] += Kernels.totalPower(rays);
  }

  void flush(TraceSink sink) {
    int stages = crossed.length;
    double[] onward = new double[stages + 1];
    for (int i = stages - 1; i >= 0; i--) {
      onward[i] = onward[i + 1] + radiated[i] + leaving[i];
    }
    double share = 1;
    for (int i = 0; i < stages && onward[i] > 0; i++) {
      Cell cell = chain.cell(i);
      if (i > 0) {
        sink.pass(chain.cell(i - 1), cell, onward[i] * share);
      }
      sink.lose(cell, Loss.CROSSINGS, onward[i] * share * (1 - cell.crossingTransmission()));
      share *= cell.crossingTransmission();
      sink.lose(cell, Ledger.causeIn(cell), radiated[i] * share);
      double after = share * Math.exp(-cell.layer().core().absorption() * cell.shape().length());
      sink.lose(
          cell, Loss.MATERIAL, onward[i + 1] * (share - after) + leaving[i] * share - delivered[i]);
      share = after;
    }
  }
}
