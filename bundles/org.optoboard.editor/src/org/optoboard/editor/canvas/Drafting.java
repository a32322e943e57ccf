package org.optoboard.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.paint.Camera;
import org.optoboard.model.board.Layer;

/** The settings that drawing follows: the active layer, the grid and the angles of routes. */
public final class Drafting {
  /** The grid setting that follows the zoom. */
  public static final double AUTOMATIC = -1;

  private static final double AUTOMATIC_PIXELS = 10;

  private final BoardDocument document;
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Layer layer;
  private double grid = AUTOMATIC;
  private boolean freeAngles;

  Drafting(BoardDocument document) {
    this.document = document;
  }

  /** Listens to the settings. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The layer that new tracks start in, if the board has any. */
  public Optional<Layer> layer() {
    List<Layer> layers = document.board().getLayers();
    return layers.contains(layer) ? Optional.ofNullable(layer) : layers.stream().findFirst();
  }

  /** The active layer, for an edit that needs one. */
  public Layer requireLayer() throws RefusedException {
    return layer()
        .orElseThrow(
            () ->
                new RefusedException(
                    "The board has no layer. Add one under Layers and Materials."));
  }

  /** Makes a layer the active one. */
  public void setLayer(Layer active) {
    layer = active;
    listeners.forEach(Runnable::run);
  }

  /** The step of the grid in millimetres; zero if it is off. */
  public double grid(Camera camera) {
    return grid == AUTOMATIC ? camera.roundStep(AUTOMATIC_PIXELS) : grid;
  }

  /** Sets the step in millimetres, zero or {@link #AUTOMATIC}. */
  public void setGrid(double step) {
    grid = step;
    listeners.forEach(Runnable::run);
  }

  /** Whether routes may take any angle, rather than multiples of 45°. */
  public boolean hasFreeAngles() {
    return freeAngles;
  }

  /** Allows any angle, or multiples of 45° only. */
  public void setFreeAngles(boolean free) {
    freeAngles = free;
    listeners.forEach(Runnable::run);
  }
}
