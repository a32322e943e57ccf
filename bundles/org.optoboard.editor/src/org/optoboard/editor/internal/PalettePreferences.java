package org.optoboard.editor.internal;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;

/** Where the palette is docked and how wide it is; at first it is open on the left. */
final class PalettePreferences implements FlyoutPaletteComposite.FlyoutPreferences {
  private final IEclipsePreferences store = InstanceScope.INSTANCE.getNode("org.optoboard.editor");

  @Override
  public int getDockLocation() {
    return store.getInt("paletteDock", PositionConstants.WEST);
  }

  @Override
  public void setDockLocation(int location) {
    store.putInt("paletteDock", location);
  }

  @Override
  public int getPaletteState() {
    return store.getInt("paletteState", FlyoutPaletteComposite.STATE_PINNED_OPEN);
  }

  @Override
  public void setPaletteState(int state) {
    store.putInt("paletteState", state);
  }

  @Override
  public int getPaletteWidth() {
    return store.getInt("paletteWidth", 165);
  }

  @Override
  public void setPaletteWidth(int width) {
    store.putInt("paletteWidth", width);
  }
}
