package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursors that GEF 3.2 shows while its palette is dragged to the other side of an editor. */
public final class DragCursors {
  private static final int NO_TARGET = 0;

  private DragCursors() {}

  /** The cursor for one of the workbench's former drop-target codes. */
  public static Cursor getCursor(int target) {
    int style = target == NO_TARGET ? SWT.CURSOR_NO : SWT.CURSOR_HAND;
    return Display.getDefault().getSystemCursor(style);
  }
}
