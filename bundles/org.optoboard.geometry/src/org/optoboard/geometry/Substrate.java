package org.optoboard.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where guides may run.
 *
 * @param outline the board's edge, or null if the board has none
 * @param openings cut-outs and holes
 */
public record Substrate(@Nullable Contour outline, List<Contour> openings, List<KeepOut> keepOuts) {
  public static final Substrate UNBOUNDED = new Substrate(null, List.of(), List.of());

  public Substrate {
    openings = List.copyOf(openings);
    keepOuts = List.copyOf(keepOuts);
  }

  /** An area that guides must not enter, on the layer with that id or, for null, on all. */
  public record KeepOut(String id, @Nullable String layer, Contour contour) {
    /** Whether it applies to a layer. */
    public boolean covers(Layer other) {
      return layer == null || layer.equals(other.id());
    }
  }
}
