package org.optoboard.rays.sources;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.RayBlock;

/**
 * Keeps the rays of a physical launch, since sampling them costs more than tracing a short link.
 * The last few launches stay from run to run: the channels of a bus, the points of a sweep and the
 * steps of a drag all have the same.
 */
final class RecordedEmitter implements Emitter {
  /** A launch with more rays than this is sampled afresh, so that memory stays bounded. */
  static final int MOST_RAYS = 1 << 17;

  private static final int STRETCH = 1 << 12;
  private static final int MOST_LAUNCHES = 6;
  private static final Map<Object, Emitter> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private final Emitter original;
  private final int count;
  private final AtomicReferenceArray<@Nullable RayBlock> stretches;

  private RecordedEmitter(Emitter original, int count) {
    this.original = original;
    this.count = count;
    stretches = new AtomicReferenceArray<>(count / STRETCH + 1);
  }

  /** The emitter that is remembered for a key, or else a new one. */
  static synchronized Emitter of(Object key, int count, Supplier<Emitter> original) {
    Emitter emitter = RECENT.computeIfAbsent(key, k -> new RecordedEmitter(original.get(), count));
    if (RECENT.size() > MOST_LAUNCHES) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return emitter;
  }

  @Override
  public Cursor from(long first) {
    return new Cursor() {
      private int number = (int) first;

      @Override
      public void next(RayBlock rays, int wanted) throws InputException {
        for (int done = 0; done < wanted; ) {
          RayBlock stretch = stretch(number / STRETCH);
          int at = number % STRETCH;
          int run = Math.min(wanted - done, STRETCH - at);
          System.arraycopy(stretch.left, at, rays.left, done, run);
          System.arraycopy(stretch.up, at, rays.up, done, run);
          System.arraycopy(stretch.towardsLeft, at, rays.towardsLeft, done, run);
          System.arraycopy(stretch.towardsUp, at, rays.towardsUp, done, run);
          System.arraycopy(stretch.power, at, rays.power, done, run);
          done += run;
          number += run;
        }
        Arrays.fill(rays.delay, 0, wanted, 0);
        rays.count = wanted;
      }
    };
  }

  private RayBlock stretch(int number) throws InputException {
    RayBlock known = stretches.get(number);
    if (known == null) {
      known = new RayBlock(STRETCH);
      original
          .from((long) number * STRETCH)
          .next(known, Math.min(STRETCH, count - number * STRETCH));
      stretches.set(number, known);
    }
    return known;
  }
}
