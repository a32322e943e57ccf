package org.optoboard.ui.internal.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Catalogue;
import org.optoboard.ui.internal.widgets.ResultPane;

/** A tab for each result of a link, and then for each of the board. Only the open one is built. */
final class ResultTabs {
  private final CTabFolder folder;
  private final Map<String, String> labels = new HashMap<>();
  private Map<String, Result> ofLink = Map.of();
  private Map<String, Result> ofBoard = Map.of();
  private @Nullable ResultPane pane;
  private String chosen = "";
  private boolean stale;

  ResultTabs(Composite parent, Catalogue<Analysis> analyses) {
    analyses.all().forEach(analysis -> labels.put(analysis.id(), analysis.info().label()));
    folder = new CTabFolder(parent, SWT.FLAT);
    folder.setVisible(false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    folder.addListener(
        SWT.Selection,
        event -> {
          chosen = (String) event.item.getData();
          open();
        });
  }

  void showLink(Map<String, Result> results) {
    if (!results.equals(ofLink)) {
      ofLink = results;
      rebuild();
    }
  }

  /** The user has just asked for such results, so the first of them comes to the front. */
  void showBoard(Map<String, Result> results) {
    if (!results.equals(ofBoard)) {
      ofBoard = results;
      chosen = results.keySet().stream().findFirst().orElse(chosen);
      rebuild();
    }
  }

  /** Fades the results of the link. */
  void setStale(boolean value) {
    stale = value;
    if (pane != null) {
      pane.setStale(stale && !ofBoard.containsKey(chosen));
    }
  }

  private void rebuild() {
    List<String> ids = Stream.concat(ofLink.keySet().stream(), ofBoard.keySet().stream()).toList();
    if (!ids.equals(Arrays.stream(folder.getItems()).map(Widget::getData).toList())) {
      String keep = chosen;
      Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
      for (String id : ids) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(labels.getOrDefault(id, id));
        tab.setData(id);
      }
      chosen = keep;
      folder.setSelection(Math.max(0, ids.indexOf(chosen)));
    }
    folder.setVisible(!ids.isEmpty());
    open();
  }

  private void open() {
    ResultPane old = pane;
    CTabItem tab = folder.getSelection();
    Result result =
        tab == null ? null : ofBoard.getOrDefault(tab.getData(), ofLink.get(tab.getData()));
    pane = result == null ? null : new ResultPane(folder, result);
    for (CTabItem each : folder.getItems()) {
      each.setControl(pane != null && each.equals(tab) ? pane.control() : null);
    }
    setStale(stale);
    if (old != null) {
      old.control().dispose();
    }
  }
}
