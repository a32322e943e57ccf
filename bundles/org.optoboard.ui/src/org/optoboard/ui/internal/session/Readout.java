package org.optoboard.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.optoboard.api.LinkResult;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.Outcome;
import org.optoboard.plots.Wording;

/** The figures beside the pointer during a drag: those of one link, or the worst of several. */
record Readout(String text, boolean stale) {
  static Readout of(Ledger ledger, Set<String> guides) {
    List<LinkResult> links = new ArrayList<>();
    boolean stale = false;
    boolean dark = false;
    for (Ledger.Entry entry : ledger.entries()) {
      Outcome outcome = entry.outcome();
      if (outcome != null && guides.contains(entry.source().site().guide())) {
        links.addAll(outcome.result().intendedLinks());
        stale |= !entry.isFresh();
        dark |= outcome.result().links().isEmpty();
      }
    }
    if (links.isEmpty()) {
      return new Readout(dark ? "No light arrives" : "", stale);
    }
    List<String> figures = new ArrayList<>();
    values(links, "lossDb").max().ifPresent(loss -> figures.add(Wording.number(loss) + " dB"));
    values(links, "bandwidthGHz").min().ifPresent(f -> figures.add(Wording.number(f) + " GHz"));
    String subject =
        links.size() == 1 ? Wording.name(links.get(0)) : "worst of " + links.size() + " links";
    return new Readout(String.join("   ", figures) + "\n" + subject, stale);
  }

  private static DoubleStream values(List<LinkResult> links, String figure) {
    return links.stream().flatMapToDouble(link -> link.figure(figure).stream());
  }
}
