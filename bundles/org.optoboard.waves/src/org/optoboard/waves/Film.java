package org.optoboard.waves;

import java.util.List;
import java.util.stream.IntStream;

/** A uniform layer or ring; its thickness is in micrometres. */
public record Film(Complex index, double thickness) {
  /** A film that does not absorb. */
  public static Film of(double index, double thickness) {
    return new Film(Complex.of(index), thickness);
  }

  /** So many films, taken from a pattern in turn. */
  public static List<Film> repeated(List<Film> pattern, int count) {
    return pattern.isEmpty()
        ? List.of()
        : IntStream.range(0, count).mapToObj(i -> pattern.get(i % pattern.size())).toList();
  }
}
