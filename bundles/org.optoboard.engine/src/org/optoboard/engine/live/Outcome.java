package org.optoboard.engine.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.optoboard.api.SourceResult;

/**
 * A source's result, without any reference to its layout: an outcome may outlive many edits, and
 * must not keep each of their layouts in memory.
 */
public final class Outcome {
  private final SourceResult result;
  private final Set<Core> lit = new HashSet<>();
  private final List<PieceLoss> losses = new ArrayList<>();

  Outcome(SourceResult solved) {
    result = new SourceResult(solved.source(), solved.links(), List.of(), solved.refusal());
    Set<String> own = new HashSet<>(Set.of(solved.source().site().guide()));
    solved.intendedLinks().forEach(link -> own.add(link.detector().site().guide()));
    Map<Core, Double> lossDb = new LinkedHashMap<>();
    for (SourceResult.Lit cell : solved.lit()) {
      Core core = Core.of(cell.cell().piece());
      lit.add(core);
      if (cell.cell().forward() && cell.entered() > 0 && own.contains(core.site().guide())) {
        double kept = Math.max(0, 1 - cell.lost() / cell.entered());
        lossDb.merge(core, -10 * Math.log10(kept), Double::sum);
      }
    }
    lossDb.forEach((core, loss) -> losses.add(new PieceLoss(core.site(), core.shape(), loss)));
  }

  /** The links, or the refusal. */
  public SourceResult result() {
    return result;
  }

  /** Where the power is lost. */
  public List<PieceLoss> losses() {
    return Collections.unmodifiableList(losses);
  }

  /** A refusal does not say how far the light came, so any edit may lift it. */
  boolean isDisturbedBy(Edit edit) {
    return result.refusal() != null || edit.disturbs(lit);
  }
}
