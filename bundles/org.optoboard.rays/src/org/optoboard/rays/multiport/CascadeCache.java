package org.optoboard.rays.multiport;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The cascades that were used last, kept in memory from run to run. Safe for any thread. */
final class CascadeCache {
  private static final long MOST_BYTES = 128L << 20;

  private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  /** Lets a second thread wait for a cascade instead of computing it too. */
  private static final class Slot {
    final long bytes;
    private @Nullable Cascade cascade;

    Slot(long bytes) {
      this.bytes = bytes;
    }

    synchronized Cascade get(Supplier<Cascade> compute) {
      if (cascade == null) {
        cascade = compute.get();
      }
      return cascade;
    }
  }

  Cascade get(Chain chain, Supplier<Cascade> compute) {
    return slot(chain).get(compute);
  }

  private synchronized Slot slot(Chain chain) {
    Slot slot = slots.get(chain.key());
    if (slot == null) {
      slot = new Slot((long) chain.ports().count() * Cascade.COLUMN_BYTES);
      bytes += slot.bytes;
      for (Iterator<Slot> oldest = slots.values().iterator();
          bytes > MOST_BYTES && oldest.hasNext(); ) {
        bytes -= oldest.next().bytes;
        oldest.remove();
      }
      slots.put(chain.key(), slot);
    }
    return slot;
  }
}
