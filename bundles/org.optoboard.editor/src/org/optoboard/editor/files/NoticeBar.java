package org.optoboard.editor.files;

import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A strip at the top of an editor that reports something about the file and offers what to do. */
public final class NoticeBar {
  /** A button. Pressing it also closes the notice. */
  public record Choice(String label, Runnable action) {}

  private final Composite strip;
  private final Runnable done;

  /** {@code done} gives the focus back to the editor. */
  public NoticeBar(Composite parent, Runnable done) {
    this.done = done;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    hide();
  }

  /** Replaces the notice. */
  public void show(String message, Choice... choices) {
    Stream.of(strip.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.swtDefaults().numColumns(2 + choices.length).margins(8, 4).applyTo(strip);
    new Label(strip, SWT.NONE)
        .setImage(
            JFaceResources.getImage(org.eclipse.jface.dialogs.Dialog.DLG_IMG_MESSAGE_WARNING));
    Label label = new Label(strip, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(message));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    for (Choice choice : choices) {
      Button button = new Button(strip, SWT.PUSH);
      button.setText(choice.label());
      button.addListener(
          SWT.Selection,
          event -> {
            hide();
            choice.action().run();
            done.run();
          });
    }
    setShown(true);
  }

  /** Closes the notice. */
  public void hide() {
    setShown(false);
  }

  private void setShown(boolean shown) {
    ((GridData) strip.getLayoutData()).exclude = !shown;
    strip.setVisible(shown);
    strip.getParent().layout(true, true);
  }
}
