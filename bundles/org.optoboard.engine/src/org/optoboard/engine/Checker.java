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
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Site;

/**
 * Runs design rules. It holds no state, so any thread may use it. A third party's rule that does
 * not load or that fails becomes a finding itself, so that the board cannot pass unchecked.
 */
public record Checker(Catalogue<DesignRule> rules) {
  /** Runs one rule, if it is of the right kind. */
  private interface Step {
    void run(DesignRule rule, DesignRule.Findings findings, Progress progress);
  }

  /** A checker with all rules that the installed plug-ins contribute. */
  public static Checker installed() {
    return new Checker(Catalogue.installed("rules", "rule", DesignRule.class));
  }

  /** Runs the rules about geometry. */
  public List<Finding> checkLayout(Layout layout, Progress progress) throws InputException {
    return check(
        layout,
        rules.all(),
        progress,
        (rule, findings, step) -> {
          if (rule instanceof LayoutRule aboutLayout) {
            aboutLayout.check(layout, findings, step);
          }
        });
  }

  /** Whether any rule wants this board simulated. */
  public boolean needsLinks(Layout layout) {
    return !linkRules(layout).isEmpty();
  }

  /** Runs the rules about simulated light. */
  public List<Finding> checkLinks(Layout layout, List<SourceResult> sources) throws InputException {
    return check(
        layout,
        linkRules(layout),
        Progress.NONE,
        (rule, findings, step) -> {
          if (rule instanceof LinkRule aboutLinks && aboutLinks.appliesTo(layout)) {
            aboutLinks.check(layout, sources, findings);
          }
        });
  }

  private List<Extension<DesignRule>> linkRules(Layout layout) {
    List<Extension<DesignRule>> found = new ArrayList<>();
    for (Extension<DesignRule> each : rules.all()) {
      try {
        if (each.get() instanceof LinkRule rule && each.guard(() -> rule.appliesTo(layout))) {
          found.add(each);
        }
      } catch (PlugInFault failing) {
        found.add(each);
      } catch (InputException notLoaded) {
        // The check of the layout reports it.
      }
    }
    return found;
  }

  private static List<Finding> check(
      Layout layout, List<Extension<DesignRule>> chosen, Progress progress, Step step)
      throws InputException {
    List<Finding> found = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      progress.check();
      Extension<DesignRule> rule = chosen.get(i);
      Progress share = progress.step((double) i / chosen.size(), (i + 1.0) / chosen.size());
      DesignRule.Findings findings =
          (site, place, message) -> found.add(new Finding(rule.id(), message, site, place));
      try {
        rule.guard(
            () -> {
              step.run(rule.get(), findings, share);
              return found;
            });
      } catch (InputException e) {
        Site origin =
            new Site("", 0, layout.layers().stream().findFirst().orElseThrow(() -> e), Pose.ORIGIN);
        findings.add(origin, origin.pose().point(), String.valueOf(e.getMessage()));
      }
    }
    return found;
  }
}
