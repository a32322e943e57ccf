package org.optoboard.rays.kernel;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.optoboard.geometry.Shape;

/**
 * Chooses the kernel. Until the JIT has compiled it, the vector kernel is a thousand times slower
 * than the scalar one. So the scalar one serves first; once it has had real work, a background
 * thread exercises the vector kernel, and puts it in service when it has become the faster.
 */
public final class Kernels {
  /** A run with fewer rays than this ends before the vector kernel would be ready. */
  private static final long RAYS_BEFORE_WARMING = 200_000;

  /** Where the processor has no vectors of doubles, the vector kernel never wins. */
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  private static final Shape.Straight STRAIGHT = new Shape.Straight(10, 0.05);
  private static final Shape.Arc ARC = new Shape.Arc(10, 1, 0.05);
  private static final ThreadLocal<Kernel> SCALAR = ThreadLocal.withInitial(ScalarKernel::new);
  private static final AtomicLong SERVED = new AtomicLong();
  private static final AtomicBoolean WARMING = new AtomicBoolean();
  private static final ThreadLocal<Kernel> VECTOR = ThreadLocal.withInitial(Kernels::newVector);
  private static volatile boolean warm;

  private Kernels() {}

  /** The fastest kernel at this moment, for the calling thread and a packet of so many rays. */
  public static Kernel best(int rays) {
    if (warm) {
      return VECTOR.get();
    }
    if (!WARMING.get()
        && SERVED.addAndGet(rays) > RAYS_BEFORE_WARMING
        && WARMING.compareAndSet(false, true)) {
      Thread thread = new Thread(Kernels::warmUp, "OptoBoard kernel warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return SCALAR.get();
  }

  /** The power of a packet's rays. */
  public static double totalPower(Packet rays) {
    return best(0).totalPower(rays);
  }

  /** A new vector kernel, warm or not; empty if the module jdk.incubator.vector is absent. */
  public static Optional<Kernel> vector() {
    try {
      return Optional.of(newVector());
    } catch (LinkageError absent) {
      return Optional.empty();
    }
  }

  /** Exercises the vector kernel until it is in service; false if it is absent or never wins. */
  public static boolean warmUp() {
    Kernel vector = vector().orElse(null);
    List<BiConsumer<Kernel, Packet>> steps =
        List.of(
            (kernel, rays) -> kernel.straight(rays, STRAIGHT, 0.16),
            (kernel, rays) -> kernel.coast(rays, STRAIGHT),
            (kernel, rays) -> kernel.arc(rays, ARC, 0.16),
            (kernel, rays) -> kernel.slab(rays, 0.05, 0.16, 5),
            (kernel, rays) -> kernel.absorb(rays, 0.001, 100));
    Packet rays = new Packet(false);
    long start = System.nanoTime();
    while (vector != null && !warm && System.nanoTime() - start < PATIENCE_NANOS) {

      boolean faster = true;
      for (BiConsumer<Kernel, Packet> step : steps) {
        faster &= time(step, vector, rays) < time(step, SCALAR.get(), rays);
      }
      if (faster) {
        warm = true;
      }
    }
    return warm;
  }

  private static Kernel newVector() {
    return new VectorKernel();
  }

  /** The best of a few tries, since another thread may take the processor during any one. */
  private static long time(BiConsumer<Kernel, Packet> step, Kernel kernel, Packet rays) {
    long best = Long.MAX_VALUE;
    for (int attempt = 0; attempt < 8; attempt++) {
      rays.count = Packet.CAPACITY / 2;
      for (int i = 0; i < rays.count; i++) {
        rays.offset[i] = 0;
        rays.up[i] = 0;
        rays.slope[i] = 0.4 * i / rays.count - 0.2;
        rays.rise[i] = rays.slope[i];
        rays.run[i] = 10;
        rays.power[i] = i % 7;
      }
      long start = System.nanoTime();
      step.accept(kernel, rays);
      kernel.totalPower(rays);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
