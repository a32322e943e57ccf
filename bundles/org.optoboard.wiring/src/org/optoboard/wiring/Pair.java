package org.optoboard.wiring;

import org.optoboard.model.board.Track;

/**
 * Two ends to join, each named by the id of a waveguide, a bus or a part of one.
 *
 * @param from has an open end; of several arms of a splitter, the leftmost that is open
 * @param to has an open start
 */
public record Pair(String from, String to) {
  /** Two tracks in the order in which light can run through them. */
  public static Pair between(Track one, Track other) {
    boolean forwards = Ends.endsOpen(one) && Ends.startsOpen(other);
    return forwards ? new Pair(one.getId(), other.getId()) : new Pair(other.getId(), one.getId());
  }
}
