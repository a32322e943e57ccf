package org.optoboard.editor.scene;

import java.util.List;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Splitter;

/**
 * A source, a detector or a coupling part. These are too small to see, and several often share a
 * spot, so they are drawn as a row of symbols along the guide.
 *
 * @param slot how many symbols ahead of its true place it is drawn
 * @param length its true extent along the guide
 */
public record Symbol(
    Part part,
    Pose pose,
    String layer,
    double slot,
    double width,
    double length,
    int channels,
    double pitch) {
  /** The length of the symbol in millimetres, at a scale in pixels per millimetre. */
  public double size(double scale) {
    double pixels = Math.max(Math.min(13, Math.max(6, 3.5 * scale)), Math.min(48, width * scale));
    return pixels / scale;
  }

  /** The middle of the symbol. */
  public Pose centre(double scale) {
    return pose.moved(length / 2 + slot * size(scale), 0);
  }

  /** Half the extent of the symbol across all channels, in millimetres. */
  public double halfSpan(double scale) {
    return ((channels - 1) * pitch + Math.max(size(scale), width)) / 2;
  }

  /**
   * The slot of a part: rows end at the start of a guide, begin at its end, and are centred
   * between.
   */
  static double slotOf(Part part) {
    List<Part> parts = ((Chain) part.eContainer()).getParts();
    int index = parts.indexOf(part);
    int first = index;
    int last = index;
    while (first > 0 && !(parts.get(first - 1) instanceof Segment)) {
      first--;
    }
    while (last + 1 < parts.size() && !(parts.get(last + 1) instanceof Segment)) {
      last++;
    }
    if (first == 0 && !(part.eContainer().eContainer() instanceof Splitter)) {
      return index - last - 0.5;
    }
    return last + 1 == parts.size() ? index - first + 0.5 : index - (first + last) / 2.0;
  }
}
