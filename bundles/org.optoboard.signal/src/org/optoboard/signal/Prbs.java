package org.optoboard.signal;

import java.util.List;

/** The pseudo-random bit sequences of ITU-T O.150, as symbols of one bit or of two in Gray code. */
final class Prbs {
  static final List<String> NAMES =
      List.of("PRBS7", "PRBS9", "PRBS11", "PRBS15", "PRBS23", "PRBS31");

  /** The second tap of x^order + x^tap + 1, in the order of the names. */
  private static final List<Integer> TAPS = List.of(6, 5, 9, 14, 18, 28);

  private final int order;
  private final int tap;
  private long register;

  Prbs(String name) {
    order = Integer.parseInt(name.substring("PRBS".length()));
    tap = TAPS.get(NAMES.indexOf(name));
    // A long register that starts with all ones takes many bits to look random.
    register = 0x5DEECE66DL & period();
  }

  long period() {
    return (1L << order) - 1;
  }

  /** The next symbol, from 0 to levels − 1; there are two or four levels. */
  int symbol(int levels) {
    int high = bit();
    return levels == 2 ? high : 2 * high + (high ^ bit());
  }

  private int bit() {
    long bit = (register >> (order - 1) ^ register >> (tap - 1)) & 1;
    register = (register << 1 | bit) & period();
    return (int) bit;
  }
}
