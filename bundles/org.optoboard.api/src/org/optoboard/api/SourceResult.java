package org.optoboard.api;

import java.util.Comparator;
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

  /**
   * The links that the designer drew, without crosstalk: those to the source's own guide or, if
   * none ends there, to the guide that gets the most light.
   */
  public List<LinkResult> intendedLinks() {
    List<LinkResult> own = linksTo(source.site().guide());
    if (!own.isEmpty()) {
      return own;
    }
    return links.stream()
        .max(Comparator.comparingDouble(link -> link.budget().transmission()))
        .map(strongest -> linksTo(strongest.detector().site().guide()))
        .orElse(List.of());
  }

  private List<LinkResult> linksTo(String guide) {
    return links.stream().filter(link -> link.detector().site().guide().equals(guide)).toList();
  }

  /** Shares of the emitted power in one cell. */
  public record Lit(Cell cell, double entered, double lost) {}
}
