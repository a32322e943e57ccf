package org.optoboard.editor.panels;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.canvas.Drafting;
import org.optoboard.model.board.Layer;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** The row above the canvas: active layer, its visibility and lock, grid and angles. */
public final class DraftingBar {
  private static final double[] GRIDS = {
    Drafting.AUTOMATIC, 0, 0.01, 0.05, 0.125, 0.25, 0.5, 1, 2.54, 5
  };

  private final Desk desk;
  private final Runnable done;
  private final Composite row;
  private final ResourceManager images;
  private final Label swatch;
  private final Combo layers;
  private final ToolItem visible;
  private final ToolItem locked;
  private final ToolItem diagonal;

  /** {@code done} gives the focus back to the canvas. */
  public DraftingBar(Composite parent, Desk desk, Runnable done) {
    this.desk = desk;
    this.done = done;
    row = new Composite(parent, SWT.NONE);
    images = new LocalResourceManager(JFaceResources.getResources(), row);
    GridLayoutFactory.swtDefaults().numColumns(6).margins(6, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    swatch = new Label(row, SWT.NONE);
    layers = new Combo(row, SWT.READ_ONLY);
    layers.setToolTipText("The layer that new guides start in");
    layers.addListener(
        SWT.Selection,
        event -> {
          desk.drafting().setLayer(desk.board().getLayers().get(layers.getSelectionIndex()));
          done.run();
        });
    ToolBar layerTools = new ToolBar(row, SWT.FLAT);
    visible =
        item(
            layerTools,
            SWT.CHECK,
            "visible",
            "Show this layer",
            on -> change(on ? "Show layer" : "Hide layer", layer -> layer.setVisible(on)));
    locked =
        item(
            layerTools,
            SWT.CHECK,
            "locked",
            "Lock this layer",
            on -> change(on ? "Lock layer" : "Unlock layer", layer -> layer.setLocked(on)));
    item(
        layerTools,
        SWT.PUSH,
        "layer",
        "Layers and materials",
        on -> new StackDialog(row.getShell(), desk).open());
    Label gridLabel = new Label(row, SWT.NONE);
    gridLabel.setText("Grid");
    GridDataFactory.swtDefaults().indent(10, 0).applyTo(gridLabel);
    Combo grid = new Combo(row, SWT.READ_ONLY);
    grid.setItems(DoubleStream.of(GRIDS).mapToObj(DraftingBar::gridName).toArray(String[]::new));
    grid.select(0);
    grid.addListener(
        SWT.Selection,
        event -> {
          desk.drafting().setGrid(GRIDS[grid.getSelectionIndex()]);
          done.run();
        });
    diagonal =
        item(
            new ToolBar(row, SWT.FLAT),
            SWT.CHECK,
            "diagonal",
            "Route in steps of 45° (Space)",
            on -> desk.drafting().setFreeAngles(!on));
    desk.drafting().addListener(this::refresh);
    desk.document()
        .addListener(
            change -> {
              if (change.isGlobal()) {
                refresh();
              }
            });
    refresh();
  }

  private static String gridName(double step) {
    if (step <= 0) {
      return step == 0 ? "Off" : "Auto";
    }
    return step < 1 ? Numbers.format(step * 1000, 0) + " µm" : Numbers.format(step) + " mm";
  }

  private ToolItem item(ToolBar bar, int style, String icon, String tip, Consumer<Boolean> action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(images.create(Icons.named(icon)));
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          action.accept(item.getSelection());
          done.run();
        });
    return item;
  }

  private void change(String label, Consumer<Layer> change) {
    desk.execute(label, () -> change.accept(desk.drafting().requireLayer()));
    refresh();
  }

  private void refresh() {
    if (row.isDisposed()) {
      return;
    }
    Optional<Layer> active = desk.drafting().layer();
    layers.setItems(
        desk.board().getLayers().stream()
            .map(layer -> Schema.excerpt(layer.getId()))
            .toArray(String[]::new));
    active.ifPresent(layer -> layers.select(desk.board().getLayers().indexOf(layer)));
    swatch.setImage(active.map(layer -> images.get(Icons.of(layer))).orElse(null));
    visible.setSelection(active.filter(Layer::isVisible).isPresent());
    locked.setSelection(active.filter(Layer::isLocked).isPresent());
    diagonal.setSelection(!desk.drafting().hasFreeAngles());
    row.layout();
  }
}
