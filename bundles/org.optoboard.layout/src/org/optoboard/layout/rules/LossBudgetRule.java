package org.optoboard.layout.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.optoboard.api.LinkResult;
import org.optoboard.api.LinkRule;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Site;
import org.optoboard.geometry.Source;

/** Finds links that lose too much, or all, of their light. Crosstalk is no link in this sense. */
public final class LossBudgetRule implements LinkRule {
  @Override
  public boolean appliesTo(Layout layout) {
    return layout.limits().maxLossDb().isPresent();
  }

  @Override
  public void check(Layout layout, List<SourceResult> sources, Findings findings) {
    double most = layout.limits().maxLossDb().orElseThrow();
    Map<String, List<Detector>> detectors =
        layout.detectors().stream().collect(Collectors.groupingBy(d -> d.site().guide()));
    for (SourceResult result : sources) {
      Source source = result.source();
      if (result.refusal() != null) {
        report(source.site(), "the loss is unknown for " + result.refusal(), findings);
        continue;
      }
      Set<String> reached = new HashSet<>();
      for (LinkResult link : result.intendedLinks()) {
        reached.add(link.detector().id());
        double loss = -10 * Math.log10(link.budget().transmission());
        if (Measures.above(loss, most)) {
          report(
              link.detector().site(),
              "%s to %s loses %s; the most allowed is %s"
                  .formatted(
                      source.id(), link.detector().id(), Measures.loss(loss), Measures.loss(most)),
              findings);
        }
      }
      for (Detector detector : detectors.getOrDefault(source.site().guide(), List.of())) {
        if (!reached.contains(detector.id())) {
          String message = "no light of " + source.id() + " reaches " + detector.id();
          report(detector.site(), message, findings);
        }
      }
    }
  }

  private static void report(Site site, String message, Findings findings) {
    findings.add(site, site.pose().point(), message);
  }
}
