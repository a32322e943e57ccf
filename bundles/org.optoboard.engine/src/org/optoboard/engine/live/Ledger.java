package org.optoboard.engine.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Source;

/** The latest outcome of each source of a board, and whether it still holds. Immutable. */
public final class Ledger {
  private final Layout layout;
  private final Map<String, Entry> entries;

  /** Whether an outcome holds, and if not, how soon the user wants a new one. */
  public enum Standing {
    /** Its own guide has changed, or it has never been simulated. */
    EDITED,
    /** Something else has changed: a guide that its light meets, or the solver. */
    DISTURBED,
    FRESH
  }

  /** A source of the current layout; its outcome is null until it is first simulated. */
  public record Entry(Source source, @Nullable Outcome outcome, Standing standing) {
    /** Whether the outcome belongs to the board as it is now. */
    public boolean isFresh() {
      return standing == Standing.FRESH;
    }
  }

  /** What a piece loses of the power that enters it. */
  public record PieceLoss(Piece piece, double lossDb) {}

  private Ledger(Layout layout, Map<String, Entry> entries) {
    this.layout = layout;
    this.entries = entries;
  }

  /** A board of which nothing has been simulated. */
  public static Ledger of(Layout layout) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    layout.sources().forEach(s -> entries.put(s.id(), new Entry(s, null, Standing.EDITED)));
    return new Ledger(layout, entries);
  }

  /** The version of the board that this is about. */
  public Layout layout() {
    return layout;
  }

  /** One for each source, in the layout's order. */
  public Collection<Entry> entries() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /** The same outcomes for an edited board, with those that the edit may change marked. */
  @SuppressWarnings("ReferenceEquality")
  public Ledger after(Layout edited) {
    if (edited == layout) {
      return this;
    }
    Edit edit = new Edit(layout, edited);
    Map<String, Entry> next = new LinkedHashMap<>();
    for (Source source : edited.sources()) {
      next.put(source.id(), carriedOver(source, edit));
    }
    return new Ledger(edited, next);
  }

  private Entry carriedOver(Source source, Edit edit) {
    Entry old = entries.get(source.id());
    Outcome outcome = old == null ? null : old.outcome();
    if (old == null || outcome == null || edit.alters(old.source(), source)) {
      return new Entry(source, outcome, Standing.EDITED);
    }
    boolean holds = old.isFresh() && !outcome.isDisturbedBy(edit);
    return new Entry(source, outcome, holds ? Standing.FRESH : Standing.DISTURBED);
  }

  /** The same with every outcome stale. */
  public Ledger expired() {
    Map<String, Entry> next = new LinkedHashMap<>(entries);
    next.replaceAll((id, old) -> new Entry(old.source(), old.outcome(), Standing.DISTURBED));
    return new Ledger(layout, next);
  }

  /** The same with new results, which must come from this version of the board. */
  public Ledger with(List<SourceResult> solved) {
    Map<String, Entry> next = new LinkedHashMap<>(entries);
    for (SourceResult result : solved) {
      Source source = result.source();
      next.put(source.id(), new Entry(source, new Outcome(result, layout), Standing.FRESH));
    }
    return new Ledger(layout, next);
  }

  /** The ids of the sources with that standing. */
  public List<String> sources(Standing standing) {
    return entries.values().stream()
        .filter(entry -> entry.standing() == standing)
        .map(entry -> entry.source().id())
        .toList();
  }

  /** Whether every outcome holds. */
  public boolean isFresh() {
    return entries.values().stream().allMatch(Entry::isFresh);
  }

  /**
   * The loss in each piece that light is meant to pass, stale outcomes included: those lend their
   * figures to the pieces of the edited guide in order. Of several sources, the worst counts.
   */
  public List<PieceLoss> losses() {
    Map<String, List<double[]>> byGuide = new HashMap<>();
    for (Entry entry : entries.values()) {
      Outcome outcome = entry.outcome();
      if (outcome != null) {
        outcome
            .lossDb()
            .forEach(
                (guide, loss) -> byGuide.computeIfAbsent(guide, id -> new ArrayList<>()).add(loss));
      }
    }
    List<PieceLoss> losses = new ArrayList<>();
    Map<String, Integer> firstPiece = new HashMap<>();
    for (Piece piece : layout.pieces()) {
      String guide = piece.site().guide();
      int place = piece.index() - firstPiece.computeIfAbsent(guide, id -> piece.index());
      byGuide.getOrDefault(guide, List.of()).stream()
          .filter(loss -> place < loss.length)
          .mapToDouble(loss -> loss[place])
          .max()
          .ifPresent(lossDb -> losses.add(new PieceLoss(piece, lossDb)));
    }
    return losses;
  }

  /** The results that hold. */
  public List<SourceResult> freshResults() {
    return entries.values().stream()
        .filter(Entry::isFresh)
        .map(entry -> Objects.requireNonNull(entry.outcome()).result())
        .toList();
  }
}
