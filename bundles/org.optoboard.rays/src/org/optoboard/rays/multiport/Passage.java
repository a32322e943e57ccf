package org.optoboard.rays.multiport;

import org.optoboard.rays.kernel.Packet;

/**
 * The short cut for the many rays that pass all stages of a {@link Cascade}. A column is one word,
 * so that the table fits the processor's cache. From the top it holds the run beyond the centre
 * line as a float, the steepest sine rounded up, and the angle and the position of the last port.
 */
final class Passage {
  private static final int POSITION_BITS = 10;
  private static final int ANGLE_BITS = 12;
  private static final int PORT_BITS = POSITION_BITS + ANGLE_BITS;

  /** The largest sine, which stands for rays that do not pass. */
  private static final int BLOCKED = -1 >>> PORT_BITS;

  private final Ports ports;
  private final double acceptance;
  private final double centreLine;
  private final double sineStep;

  /** The first is for {@link Ports#NONE}. */
  private final long[] words;

  Passage(Ports ports, double acceptance, double centreLine) {
    if (ports.positions() > 1 << POSITION_BITS || ports.angles() > 1 << ANGLE_BITS) {
      throw new IllegalArgumentException("a word cannot hold so many ports");
    }
    this.ports = ports;
    this.acceptance = acceptance;
    this.centreLine = centreLine;
    sineStep = acceptance / Ports.SHORTEST_PLANAR / (BLOCKED - 1);
    words = new long[ports.count() + 1];
  }

  /** Takes the columns of a cascade that has all its stages. */
  void fill(Cascade cascade) {
    words[0] = (long) BLOCKED << PORT_BITS;
    for (int column = 0; column < ports.count(); column++) {
      long detour = Float.floatToRawIntBits((float) (cascade.run[column] - centreLine));
      long sine =
          cascade.exit[column] == 0
              ? Math.min(BLOCKED, (long) (cascade.steepest[column] / sineStep) + 1)
              : BLOCKED;
      long angle = cascade.port[column] / ports.positions();
      long position = cascade.port[column] % ports.positions();
      words[column + 1] =
          detour << Integer.SIZE | sine << PORT_BITS | angle << POSITION_BITS | position;
    }
  }

  /** Fetches the rays' words, lists the rays that may not pass, and returns how many those are. */
  int gather(Packet rays, int[] columns, long[] fetched, int[] doubtful) {
    // In a loop of their own, the reads from memory overlap.
    for (int i = 0; i < rays.count; i++) {
      fetched[i] = words[columns[i] + 1];
    }
    int count = 0;
    for (int i = 0; i < rays.count; i++) {
      int sine = (int) fetched[i] >>> PORT_BITS;
      doubtful[count] = i;
      count += (sine == BLOCKED ? 1 : 0) | (rays.planar[i] * sineStep * sine > acceptance ? 1 : 0);
    }
    return count;
  }

  /** Puts every ray on the last face, where its word says. */
  void pass(long[] fetched, double width, Packet rays) {
    for (int i = 0; i < rays.count; i++) {
      int low = (int) fetched[i];
      rays.run[i] = centreLine + Float.intBitsToFloat((int) (fetched[i] >> Integer.SIZE));
      rays.offset[i] = ports.offsetAt(low & ((1 << POSITION_BITS) - 1), width);
      rays.slope[i] = ports.slopeAt(low >>> POSITION_BITS & ((1 << ANGLE_BITS) - 1));
    }
  }
}
