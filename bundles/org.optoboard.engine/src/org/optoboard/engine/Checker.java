package org.optoboard.engine;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.api.DesignRule;
import org.optoboard.api.InputException;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.LinkRule;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Layout;

/** Runs design rules. It holds no state, so any thread may use it. */
public record Checker(Catalogue<DesignRule> rules) {
  /** A checker with all rules that the installed plug-ins contribute. */
  public static Checker installed() {
    return new Checker(Catalogue.installed("rules", "rule", DesignRule.class));
  }

  /** Runs the rules about geometry. */
  public List<Finding> checkLayout(Layout layout, Progress progress) throws InputException {
    List<Finding> found = new ArrayList<>();
    double count = rules.all().size();
    int done = 0;
    for (Extension<DesignRule> extension : rules.all()) {
      progress.check();
      if (extension.get() instanceof LayoutRule rule) {
        rule.check(layout, into(found, extension), progress.step(done / count, (done + 1) / count));
      }
      done++;
    }
    return found;
  }

  /** Whether any rule wants this board simulated. */
  public boolean needsLinks(Layout layout) throws InputException {
    for (Extension<DesignRule> extension : rules.all()) {
      if (extension.get() instanceof LinkRule rule && rule.appliesTo(layout)) {
        return true;
      }
    }
    return false;
  }

  /** Runs the rules about simulated light. */
  public List<Finding> checkLinks(Layout layout, List<SourceResult> sources) throws InputException {
    List<Finding> found = new ArrayList<>();
    for (Extension<DesignRule> extension : rules.all()) {
      if (extension.get() instanceof LinkRule rule && rule.appliesTo(layout)) {
        rule.check(layout, sources, into(found, extension));
      }
    }
    return found;
  }

  private static DesignRule.Findings into(List<Finding> found, Extension<DesignRule> rule) {
    return (site, place, message) -> found.add(new Finding(rule.id(), message, site, place));
  }
}
