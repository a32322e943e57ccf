package org.optoboard.layout.rules;

import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;

/** Finds steps where two guides butt. Within one guide, each part takes on the width before it. */
public final class WidthStepRule implements LayoutRule {
  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    double most = layout.limits().maxWidthStep().orElse(Double.POSITIVE_INFINITY);
    for (Joint joint : Joint.all(layout)) {
      if (Measures.above(joint.step(), most)) {
        findings.add(
            joint.start().site(),
            joint.place(),
            "%s meets %s with a step of %s; the most allowed is %s"
                .formatted(
                    joint.end().site().guide(),
                    joint.start().site().guide(),
                    Measures.length(joint.step()),
                    Measures.length(most)));
      }
    }
  }
}
