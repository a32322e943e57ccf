package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;

/** Layers between two half spaces, from the substrate up. */
public record Stack(Complex substrate, List<Film> films, Complex cover) {
  public Stack {
    films = films.stream().filter(film -> film.thickness() > 0).toList();
  }

  /** One layer. */
  public static Stack slab(double substrate, double core, double thickness, double cover) {
    return new Stack(Complex.of(substrate), List.of(Film.of(core, thickness)), Complex.of(cover));
  }

  /** The higher of the two outer indices: guided modes lie above it. */
  public double low() {
    return Math.max(substrate.re(), cover.re());
  }

  /** The highest index of a layer. */
  public double high() {
    return films.stream().mapToDouble(film -> film.index().re()).max().orElse(0);
  }

  /** Of all layers together. */
  public double thickness() {
    return films.stream().mapToDouble(Film::thickness).sum();
  }

  Stream<Complex> indices() {
    return Stream.concat(Stream.of(substrate, cover), films.stream().map(Film::index));
  }

  boolean absorbs() {
    return indices().anyMatch(index -> index.im() > 0);
  }

  /** The same, upside down. */
  Stack flipped() {
    List<Film> reversed = new ArrayList<>(films);
    Collections.reverse(reversed);
    return new Stack(/* substrate= */ cover, reversed, /* cover= */ substrate);
  }
}
