package org.optoboard.editor.canvas;

import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The canvas. The wheel zooms at the pointer and the middle button pans, whatever the tool. */
public final class BoardViewer extends GraphicalViewerImpl {
  private static final double WHEEL_ZOOM = 1.3;

  private final Desk desk;
  private @Nullable Event grabbed;

  public BoardViewer(Desk desk) {
    this.desk = desk;
  }

  @Override
  protected void createDefaultRoot() {
    setRootEditPart(new SimpleRootEditPart());
  }

  @Override
  public Control createControl(Composite parent) {
    // With native buffering Draw2d paints inside paint events only, as GTK 3 and Cocoa require.
    Control control = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    setControl(control);
    control.addListener(SWT.MouseWheel, this::wheel);
    control.addListener(SWT.MouseDown, event -> grabbed = event.button == 2 ? event : grabbed);
    control.addListener(SWT.MouseUp, event -> grabbed = event.button == 2 ? null : grabbed);
    control.addListener(SWT.MouseMove, this::move);
    desk.drafting().addListener(desk.figure()::boardChanged);
    setContents(new BoardEditPart(desk));
    return control;
  }

  private void wheel(Event event) {
    if (event.count != 0) {
      desk.figure()
          .setCamera(
              desk.camera()
                  .zoomed(Math.pow(WHEEL_ZOOM, Math.signum(event.count)), event.x, event.y));
    }
    event.doit = false;
  }

  private void move(Event event) {
    desk.figure().setPointer(desk.camera().point(event.x, event.y));
    if (grabbed != null) {
      desk.figure().setCamera(desk.camera().panned(event.x - grabbed.x, event.y - grabbed.y));
      grabbed = event;
    }
  }
}
