package org.optoboard.geometry.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;

/**
 * A stretch of a piece, entered from one end. Either no other core touches it, so that a closed
 * form holds, or it is overlapped, and its walls are open wherever a neighbour lies behind them. An
 * overlapped arc turns by little more than a right angle at most. Cells are compared by identity.
 */
public final class Cell {
  /** Light crosses a gap of this width, 10 nm, between an open end and another core. */
  public static final double BUTT_TOLERANCE = 1e-5;

  private final Cells cells;
  private final Piece piece;
  private final int place;
  private final Span span;
  private final boolean overlapped;
  private final double crossingTransmission;
  private final boolean forward;
  private final Shape shape;
  private final Pose pose;
  private final Cell reversed;

  Cell(Cells cells, Piece piece, int place, Span span, boolean overlapped, double transmission) {
    this.cells = cells;
    this.piece = piece;
    this.place = place;
    this.span = span;
    this.overlapped = overlapped;
    crossingTransmission = transmission;
    forward = true;
    boolean whole = span.from() == 0 && span.to() == piece.shape().length();
    shape = whole ? piece.shape() : piece.shape().between(span.from(), span.to());
    pose = piece.pose(span.from());
    reversed = new Cell(this);
  }

  private Cell(Cell twin) {
    cells = twin.cells;
    piece = twin.piece;
    place = twin.place;
    span = twin.span;
    overlapped = twin.overlapped;
    crossingTransmission = twin.crossingTransmission;
    forward = false;
    shape = twin.shape.reversed();
    pose = piece.pose(span.to()).turned(Math.PI);
    reversed = twin;
  }

  /** The piece that it is cut from. */
  public Piece piece() {
    return piece;
  }

  /** Its layer. */
  public Layer layer() {
    return piece.site().layer();
  }

  /** Its plan, in the frame of {@link #pose()}. */
  public Shape shape() {
    return shape;
  }

  /** The centre of the face where light enters. */
  public Pose pose() {
    return pose;
  }

  /** Whether it faces the way that its guide was drawn. */
  public boolean forward() {
    return forward;
  }

  /** The same stretch, entered from the other end. */
  public Cell reversed() {
    return reversed;
  }

  /** Whether another core may overlap or touch it. */
  public boolean overlapped() {
    return overlapped;
  }

  /** The share of the power that the layer's crossing law leaves; 1 without such a law. */
  public double crossingTransmission() {
    return crossingTransmission;
  }

  /** The cells that may overlap or touch it, all facing forwards. */
  public List<Cell> neighbours() {
    return overlapped ? cells.neighbours(piece, span) : List.of();
  }

  /** The optics that light passes when it leaves by the far face. */
  public List<Optic> optics() {
    return endsPiece() ? piece.outlet().optics() : List.of();
  }

  /** The detector behind the far face and its optics, or null. */
  public @Nullable Detector detector() {
    return endsPiece() ? piece.outlet().detector() : null;
  }

  /**
   * The cell behind the far face and its optics, or null. Light that runs against its guide ends at
   * the first coupling part.
   */
  public @Nullable Cell next() {
    if (forward) {
      return endsPiece() ? cells.behind(piece.outlet()) : cells.of(piece.index()).get(place + 1);
    }
    if (place > 0) {
      return cells.of(piece.index()).get(place - 1).reversed;
    }
    int previous = piece.previous();
    if (previous == Piece.NONE || !cells.piece(previous).outlet().optics().isEmpty()) {
      return null;
    }
    List<Cell> before = cells.of(previous);
    return before.get(before.size() - 1).reversed;
  }

  /** Whether the core simply stops at the far face, so that light may pass into a neighbour. */
  public boolean endsOpen() {
    return forward
        ? endsPiece() && piece.outlet().isOpen()
        : place == 0 && piece.previous() == Piece.NONE;
  }

  Span span() {
    return span;
  }

  private boolean endsPiece() {
    return forward && span.to() == piece.shape().length();
  }
}
