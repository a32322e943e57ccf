package org.optoboard.layout.rules;

import java.util.HashSet;
import java.util.Set;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Port;

/** Finds ends of guides that nothing feeds, and ends whose light goes nowhere. */
public final class OpenEndRule implements LayoutRule {
  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    Set<Port> joined = new HashSet<>();
    for (Joint joint : Joint.all(layout)) {
      joined.add(joint.end());
      joined.add(joint.start());
    }
    for (Port port : layout.ports()) {
      if (!joined.contains(port)) {
        String fault = port.input() ? " has an input without a source" : " ends without a detector";
        findings.add(port.site(), port.site().pose().point(), port.site().guide() + fault);
      }
    }
  }
}
