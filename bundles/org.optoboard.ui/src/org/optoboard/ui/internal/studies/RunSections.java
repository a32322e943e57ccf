package org.optoboard.ui.internal.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.optoboard.api.result.Result;
import org.optoboard.plots.Chart;
import org.optoboard.study.StudyResult;
import org.optoboard.ui.internal.widgets.Notes;
import org.optoboard.ui.internal.widgets.ResultPane;

/** The list of a run's sections, and beside it the chosen one, with other runs laid over it. */
final class RunSections {
  private final org.eclipse.swt.widgets.List titles;
  private final Composite holder;
  private Map<String, StudyResult> runs = Map.of();
  private List<StudyResult.Section> sections = List.of();
  private boolean outOfDate;

  /** Adds two widgets to the parent. */
  RunSections(Composite parent) {
    titles = new org.eclipse.swt.widgets.List(parent, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    titles.addListener(SWT.Selection, event -> open());
    holder = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(holder);
  }

  /** Shows the first of some named runs. */
  void show(Map<String, StudyResult> chosen, boolean stale) {
    runs = chosen;
    outOfDate = stale;
    String[] before = titles.getSelection();
    sections = chosen.values().stream().findFirst().map(RunSections::sectionsOf).orElse(List.of());
    titles.setItems(sections.stream().map(StudyResult.Section::title).toArray(String[]::new));
    titles.select(before.length == 0 ? 0 : Math.max(0, titles.indexOf(before[0])));
    open();
  }

  private static List<StudyResult.Section> sectionsOf(StudyResult run) {
    List<StudyResult.Section> sections = new ArrayList<>(run.sections());
    if (!run.verdicts().isEmpty()) {
      Result limits = Result.builder().table(run.verdictTable()).build();
      sections.add(
          run.passed() ? sections.size() : 0, new StudyResult.Section("", "Limits", limits));
    }
    sections.add(
        new StudyResult.Section("", "Settings", Result.builder().table(run.settings()).build()));
    return sections;
  }

  private void open() {
    Arrays.stream(holder.getChildren()).forEach(Control::dispose);
    if (titles.getSelectionIndex() >= 0) {
      StudyResult.Section section = sections.get(titles.getSelectionIndex());
      Map<String, Result> overlay = new LinkedHashMap<>();
      runs.forEach(
          (name, run) ->
              run.sections().stream()
                  .filter(other -> other.key().equals(section.key()))
                  .forEach(other -> overlay.put(name, other.result())));
      Notes.add(
          holder,
          outOfDate
              ? Notes.warning("Out of date: the study or its board has changed since this run.")
              : "");
      List<Chart> charts = overlay.isEmpty() ? List.of() : Chart.overlaid(overlay);
      Control pane = new ResultPane(holder, section.result(), charts).control();
      GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    }
    holder.layout();
  }
}
