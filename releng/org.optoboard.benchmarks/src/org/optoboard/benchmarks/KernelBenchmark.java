package org.optoboard.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.optoboard.api.InputException;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Shape;
import org.optoboard.rays.kernel.Kernel;
import org.optoboard.rays.kernel.Kernels;
import org.optoboard.rays.kernel.Packet;
import org.optoboard.rays.kernel.ScalarKernel;
import org.optoboard.rays.sources.Emitter;

/**
 * Propagation alone, as the solver does it: from emitted rays to their power and delay, with the
 * virtual slab after every segment. One operation is one ray.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.RAYS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
  static final int RAYS = 90 * 360;
  private static final Shape.Straight BEFORE = new Shape.Straight(20, Links.WIDTH);
  private static final Shape.Arc BEND = new Shape.Arc(10, Math.PI / 2, Links.WIDTH);
  private static final Shape.Straight AFTER = new Shape.Straight(10, Links.WIDTH);
  private static final Shape.Straight METRE = new Shape.Straight(1000, Links.WIDTH);
  private static final double ACCEPTANCE = Links.LAYER.acceptance();

  /** Which of the twins runs. */
  @Param({"vector", "scalar"})
  public String twin = "";

  private final List<Packet> emitted = new ArrayList<>();
  private final Packet rays = new Packet(false);
  private Kernel kernel = new ScalarKernel();

  /** Emits the rays, and makes sure that what is timed gives the right answer. */
  @Setup
  public void emit() throws InputException {
    if (twin.equals("vector")) {
      kernel = Kernels.vector().orElseThrow();
    }
    Emitter.Cursor source = Emitter.of(Links.point(90), 1.56, Links.WAVELENGTH).from(0);
    RayBlock block = new RayBlock(Packet.CAPACITY);
    for (int done = 0; done < RAYS; done += Packet.CAPACITY) {
      source.next(block, Math.min(Packet.CAPACITY, RAYS - done));
      Packet packet = new Packet(false);
      packet.load(block);
      emitted.add(packet);
    }
    if (Math.abs(bend() - Links.BEND_TRANSMISSION) > 1e-6) {
      throw new IllegalStateException("the kernel's transmission is wrong");
    }
  }

  /** The bend-r10 board. */
  @Benchmark
  public double bend() {
    double power = 0;
    for (Packet packet : emitted) {
      restore(packet);
      kernel.straight(rays, BEFORE, ACCEPTANCE);
      slab();
      kernel.arc(rays, BEND, ACCEPTANCE);
      slab();
      kernel.straight(rays, AFTER, ACCEPTANCE);
      slab();
      power += kernel.totalPower(rays);
    }
    return power;
  }

  /** A straight of one metre. */
  @Benchmark
  public double metre() {
    double power = 0;
    for (Packet packet : emitted) {
      restore(packet);
      kernel.straight(rays, METRE, ACCEPTANCE);
      slab();
      power += kernel.totalPower(rays);
    }
    return power;
  }

  private void slab() {
    kernel.slab(rays, Links.WIDTH, ACCEPTANCE, Links.LAYER.core().slowness());
  }

  private void restore(Packet packet) {
    rays.count = packet.count;
    Arrays.fill(rays.offset, 0);
    Arrays.fill(rays.up, 0);
    Arrays.fill(rays.delay, 0);
    System.arraycopy(packet.slope, 0, rays.slope, 0, packet.count);
    System.arraycopy(packet.planar, 0, rays.planar, 0, packet.count);
    System.arraycopy(packet.rise, 0, rays.rise, 0, packet.count);
    System.arraycopy(packet.power, 0, rays.power, 0, packet.count);
  }
}
