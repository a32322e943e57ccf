package org.optoboard.model.check;

import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Combiner;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.FanOut;
import org.optoboard.model.board.MtConnector;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Via;
import org.optoboard.model.schema.Schema;

/** Which parts may stand where in a chain. */
final class PartOrder {
  private PartOrder() {}

  /** Checks one part against its chain and the parts before it. */
  static void check(Chain chain, int index) throws InvalidBoardException {
    Part part = chain.getParts().get(index);
    String complaint = afterPrevious(part, index == 0 ? null : chain.getParts().get(index - 1));
    if (complaint == null) {
      complaint = inChain(part, chain);
    }
    if (complaint != null) {
      throw new InvalidBoardException(part, null, complaint);
    }
  }

  private static @Nullable String afterPrevious(Part part, @Nullable Part previous) {
    if (previous instanceof Detector) {
      return "nothing can follow " + Schema.describe(previous);
    }
    if (previous instanceof Splitter) {
      return "what follows a splitter belongs in its <left> or <right>";
    }
    return part instanceof Source && previous != null ? "a source must be the first part" : null;
  }

  private static @Nullable String inChain(Part part, Chain chain) {
    if (chain instanceof Bus) {
      return part instanceof Splitter || part instanceof Combiner
          ? "a bus cannot split or combine"
          : null;
    }
    if (part instanceof FanOut || part instanceof MtConnector) {
      return "this part belongs on a bus";
    }
    if (chain.eContainer() instanceof Splitter && part instanceof Source) {
      return "a source cannot stand in the arm of a splitter";
    }
    boolean leavesFeed =
        part instanceof Splitter || part instanceof Via || part instanceof Detector;
    return chain.eContainer() instanceof Combiner && leavesFeed
        ? "a feed must lead to its combiner, so it takes no splitter, via or detector"
        : null;
  }
}
