package org.optoboard.ui.internal.results;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.LatestTask;
import org.optoboard.engine.live.LiveResults;
import org.optoboard.engine.live.LiveSimulation;
import org.optoboard.engine.live.Outcome;
import org.optoboard.geometry.Launch;
import org.optoboard.plots.Wording;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.widgets.Notes;

/**
 * All results of one link, with a tab for each analysis. The table's figures come without plots,
 * which are costly, so the link is solved once more with them.
 */
final class LinkDetails {
  /** Lets the arrow keys run through the table, and a drag go on, without plotting each step. */
  private static final long PAUSE_MILLIS = 80;

  private final Simulator simulator;
  private final LatestTask plotting = new LatestTask("Plots", Failures::log);
  private final Composite pane;
  private final Label heading;
  private final Label warnings;
  private final ResultTabs tabs;

  /** The link whose plots were last asked for, and the one whose plots are on show. */
  private @Nullable LinkResult wanted;

  private @Nullable LinkResult plotted;
  private boolean stale;

  LinkDetails(Composite parent, Simulator simulator) {
    this.simulator = simulator;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    heading = Notes.add(pane, "");
    warnings = Notes.add(pane, "");
    tabs = new ResultTabs(pane, simulator.analyses());
    pane.addDisposeListener(event -> plotting.close());
  }

  @SuppressWarnings("ReferenceEquality") // Each solution makes a new link.
  void show(@Nullable LiveResults results, @Nullable LinkRow row) {
    Simulation run = results == null ? null : results.run();
    tabs.showBoard(run == null ? Map.of() : run.results());
    LinkResult link = row == null ? null : row.link();
    if (results == null || row == null || link == null) {
      wanted = null;
      plotted = null;
      plotting.cancel();
      tabs.showLink(Map.of());
      Notes.set(heading, row == null ? "" : whyNoLink(row));
      Notes.set(warnings, "");
      return;
    }
    stale = !row.entry().isFresh();
    Notes.set(heading, heading(link, results.request()));
    Notes.set(
        warnings, link.warnings().stream().map(Notes::warning).collect(Collectors.joining("\n")));
    if (stale) {
      plotting.cancel();
      wanted = plotted;
      if (plotted == null || !Wording.name(plotted).equals(Wording.name(link))) {
        showPlots(link, link);
      }
    } else if (link != wanted) {
      wanted = link;
      plotting.submit(PAUSE_MILLIS, progress -> plot(link, results, progress));
    }
    tabs.setStale(stale || link != plotted);
  }

  private String heading(LinkResult link, Request request) {
    Launch launch = link.source().launch();
    return String.join(
        "   ·   ",
        Wording.name(link),
        launch.describe() + ", " + Wording.count(launch.rays(), "ray"),
        "walls: " + link.walls(),
        stale ? "out of date" : request.solver() + " solver");
  }

  private static String whyNoLink(LinkRow row) {
    Outcome outcome = row.entry().outcome();
    if (outcome == null) {
      return row.source().id() + " has not been simulated yet.";
    }
    String refusal = outcome.result().refusal();
    return refusal == null
        ? "No detector gets any light from " + row.source().id() + "."
        : Notes.warning(refusal);
  }

  /** Runs in the background. */
  @SuppressWarnings("ReferenceEquality")
  private void plot(LinkResult link, LiveResults results, Progress progress) {
    Simulation again;
    try {
      Request request =
          LiveSimulation.withoutBoardAnalyses(simulator, results.request())
              .withSources(source -> source.id().equals(link.source().id()))
              .withPlots(true);
      again = simulator.simulate(results.ledger().layout(), request, progress);
    } catch (InputException e) {
      Failures.show("Cannot plot " + Wording.name(link), e);
      return;
    }
    LinkResult withPlots =
        again.links().stream()
            .filter(each -> each.detector().id().equals(link.detector().id()))
            .findFirst()
            .orElse(link);
    Screen.later(
        pane,
        () -> {
          if (link == wanted) {
            showPlots(link, withPlots);
            tabs.setStale(stale);
          }
        });
  }

  private void showPlots(LinkResult link, LinkResult withPlots) {
    plotted = link;
    tabs.showLink(withPlots.results());
  }
}
