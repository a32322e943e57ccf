package org.optoboard.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/**
 * What became of one source's light.
 *
 * @param links one for each detector that it reaches, in the layout's order
 * @param lit every cell that it entered, with the power that came in and that was lost there
 * @param refusal why it could not be simulated, or null
 */
public record SourceResult(
    Source source, List<LinkResult> links, List<Lit> lit, @Nullable String refusal) {
  public SourceResult {
    links = List.copyOf(links);
    lit = List.copyOf(lit);
  }

  /** Shares of the emitted power in one cell. */
  public record Lit(Cell cell, double entered, double lost) {}
}
