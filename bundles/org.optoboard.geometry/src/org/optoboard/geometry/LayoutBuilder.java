package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Places guides, one after another, and makes a {@link Layout} of them. */
public final class LayoutBuilder {

  private final Map<String, Layer> layers = new LinkedHashMap<>();
  private final Drafts drafts;
  private final List<Ribbon> ribbons = new ArrayList<>();
  private Substrate substrate = Substrate.UNBOUNDED;
  private Limits limits = Limits.NONE;

  /** Starts an empty board for a wavelength in millimetres. */
  public LayoutBuilder(double wavelength) {
    drafts = new Drafts(wavelength);
  }

  /** Sets the outline, its openings and the keep-outs. */
  public LayoutBuilder substrate(Substrate newSubstrate) {
    substrate = newSubstrate;
    return this;
  }

  /** Sets the limits of the design rules. */
  public LayoutBuilder limits(Limits newLimits) {
    limits = newLimits;
    return this;
  }

  /** Says which guides make up a bus. */
  public LayoutBuilder ribbon(Ribbon ribbon) {
    ribbons.add(ribbon);
    return this;
  }

  /** Lists a layer, even if no guide starts on it. */
  public LayoutBuilder layer(Layer layer) {
    layers.putIfAbsent(layer.id(), layer);
    return this;
  }

  /**
   * Places a guide.
   *
   * @param parts adds its parts in order
   * @throws IllegalArgumentException if a part cannot be made
   */
  public LayoutBuilder guide(
      String id, Layer layer, Pose start, double width, Consumer<GuideBuilder> parts) {
    layer(layer);
    GuideBuilder guide = new GuideBuilder(new Track(drafts, id, layer, start, width), this);
    parts.accept(guide);
    guide.finish();
    return this;
  }

  /** Adds warnings that hold for every result of the board. */
  public LayoutBuilder warnings(Collection<String> warnings) {
    drafts.warnings.addAll(warnings);
    return this;
  }

  /** A snapshot of all that has been placed. */
  public Layout build() {
    return new Layout(
        drafts.wavelength, substrate, limits, ribbons, new ArrayList<>(layers.values()), drafts);
  }
}
