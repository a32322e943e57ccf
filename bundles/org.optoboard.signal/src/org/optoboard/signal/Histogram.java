package org.optoboard.signal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;

/**
 * Power against a delay or another value that is not negative, in bounded memory, with no range
 * given in advance.
 *
 * <p>Bins are a power of two wide and come in pages, which exist only where power has arrived. When
 * there are too many pages, the bins double. So a weak echo that comes much later costs one page,
 * and does not blur the main pulse. Each bin also keeps the centroid of its power.
 */
final class Histogram {
  private static final int PAGE_BITS = 6;
  private static final int PAGE_BINS = 1 << PAGE_BITS;
  private static final int MOST_PAGES = 128;
  private static final int SLOTS = 4 * MOST_PAGES;

  /** Rounding errors of a delay are this many bits below it; no bin is narrower. */
  private static final int RESOLVED_BITS = 40;

  /** Pages by their number, with linear probing. A page holds power and moment for each bin. */
  private double[][] pages = new double[SLOTS][];

  private long[] numbers = new long[SLOTS];
  private int pageCount;

  /** Emptied pages, so that doubling the bins allocates nothing. */
  private final ArrayDeque<double[]> spare = new ArrayDeque<>();

  /** Bins per picosecond; zero while nothing has arrived. */
  private double scale;

  void add(double[] values, double[] powers, int count) {
    if (scale == 0) {
      scale = Math.scalb(1.0, RESOLVED_BITS - Math.getExponent(Math.max(1, values[0])));
    }
    for (int next = 0; next < count; ) {
      next = addToPresentPages(values, powers, next, count);
      if (next < count) {
        newPage(values[next]);
      }
    }
  }

  void merge(Histogram other) {
    if (scale == 0) {
      scale = other.scale;
    }
    if (other.scale != 0 && other.scale < scale) {
      rebin(other.scale);
    }
    for (int slot = 0; slot < SLOTS; slot++) {
      if (other.pages[slot] != null) {
        fold(other.pages[slot], other.numbers[slot], other.scale);
      }
    }
  }

  /** The bins that hold power, in order, as impulses at their centroids. */
  Impulses impulses() {
    long[] used = usedNumbers();
    double[] delays = new double[used.length * PAGE_BINS];
    double[] powers = new double[delays.length];
    int count = 0;
    for (long number : used) {
      double[] page = Objects.requireNonNull(pages[slot(number)]);
      for (int bin = 0; bin < PAGE_BINS; bin++) {
        if (page[2 * bin] > 0) {
          delays[count] = centroid(page, number, bin, scale);
          powers[count++] = page[2 * bin];
        }
      }
    }
    return new Impulses(Arrays.copyOf(delays, count), Arrays.copyOf(powers, count));
  }

  /** The finest scale at which the present pages leave room for more. */
  private double roomierScale() {
    long[] used = usedNumbers();
    int shift = 0;
    for (int distinct = MOST_PAGES; distinct > MOST_PAGES * 3 / 4; ) {
      shift++;
      distinct = 1;
      for (int i = 1; i < used.length; i++) {
        distinct += used[i] >> shift == used[i - 1] >> shift ? 0 : 1;
      }
    }
    return Math.scalb(scale, -shift);
  }

  private long[] usedNumbers() {
    long[] used = new long[pageCount];
    for (int slot = 0, next = 0; slot < SLOTS; slot++) {
      if (pages[slot] != null) {
        used[next++] = numbers[slot];
      }
    }
    Arrays.sort(used);
    return used;
  }

  /** Adds values until one has no page, and returns its place. */
  private int addToPresentPages(double[] values, double[] powers, int first, int count) {
    for (int i = first; i < count; i++) {
      double place = values[i] * scale;
      long bin = (long) place;
      double[] page = pages[slot(bin >> PAGE_BITS)];
      if (page == null) {
        return i;
      }
      int index = 2 * ((int) bin & (PAGE_BINS - 1));
      page[index] += powers[i];
      page[index + 1] += powers[i] * (place - (double) bin);
    }
    return count;
  }

  private double[] pageAt(double delay) {
    double[] page = pages[slot((long) (delay * scale) >> PAGE_BITS)];
    return page == null ? newPage(delay) : page;
  }

  /** Making room for it may change the scale. */
  private double[] newPage(double delay) {
    if (pageCount == MOST_PAGES || delay * scale > 0x1p52) {
      rebin(roomierScale());
      return pageAt(delay);
    }
    long number = (long) (delay * scale) >> PAGE_BITS;
    int slot = slot(number);
    pages[slot] = spare.isEmpty() ? new double[2 * PAGE_BINS] : spare.pop();
    numbers[slot] = number;
    pageCount++;
    return pages[slot];
  }

  private int slot(long number) {
    int slot = (int) number & (SLOTS - 1);
    while (pages[slot] != null && numbers[slot] != number) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }

  private void rebin(double newScale) {
    double[][] oldPages = pages;
    long[] oldNumbers = numbers;
    double oldScale = scale;
    pages = new double[SLOTS][];
    numbers = new long[SLOTS];
    pageCount = 0;
    scale = newScale;
    for (int slot = 0; slot < SLOTS; slot++) {
      double[] page = oldPages[slot];
      if (page != null) {
        fold(page, oldNumbers[slot], oldScale);
        Arrays.fill(page, 0);
        spare.push(page);
      }
    }
  }

  /** Adds a page of the same or a finer scale. It falls within one page of this scale. */
  private void fold(double[] page, long number, double fromScale) {
    long first = number << PAGE_BITS;
    double[] into = pageAt((double) first / fromScale);
    double ratio = scale / fromScale;
    int shift = Math.min(Long.SIZE - 2, -Math.getExponent(ratio));
    int together = 1 << Math.min(shift, PAGE_BITS);
    for (int start = 0; start < PAGE_BINS; start += together) {
      double within = (double) ((first + start) & ((1L << shift) - 1));
      double power = 0;
      double moment = 0;
      for (int bin = start; bin < start + together; bin++) {
        power += page[2 * bin];
        moment += page[2 * bin + 1] + page[2 * bin] * within++;
      }
      int index = 2 * (int) ((first + start) >> shift & (PAGE_BINS - 1));
      into[index] += power;
      into[index + 1] += ratio * moment;
    }
  }

  private static double centroid(double[] page, long number, int bin, double scale) {
    return ((double) (number * PAGE_BINS + bin) + page[2 * bin + 1] / page[2 * bin]) / scale;
  }
}
