package org.optoboard.editor.paint;

import java.util.List;
import org.optoboard.editor.view.BoardView;

/** What others have asked to show on top of the board. */
public record Overlays(
    List<BoardView.Mark> findings,
    List<double[]> rayPaths,
    List<BoardView.LossSpan> losses,
    boolean stale) {
  public static final Overlays NONE = new Overlays(List.of(), List.of(), List.of(), false);

  /** With other marks. */
  public Overlays withFindings(List<BoardView.Mark> marks) {
    return new Overlays(List.copyOf(marks), rayPaths, losses, stale);
  }

  /** With other rays. */
  public Overlays withRayPaths(List<double[]> paths) {
    return new Overlays(findings, List.copyOf(paths), losses, stale);
  }

  /** With another colouring. */
  public Overlays withLosses(List<BoardView.LossSpan> spans, boolean outOfDate) {
    return new Overlays(findings, rayPaths, List.copyOf(spans), outOfDate);
  }
}
