package org.optoboard.ui.internal.product;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.optoboard.ui.internal.Ids;

/**
 * The board in the middle, its structure to the left, its properties to the right, results below.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout page) {
    String board = page.getEditorArea();
    IFolderLayout below = page.createFolder("below", IPageLayout.BOTTOM, 0.63f, board);
    below.addView(Ids.RESULTS_VIEW);
    below.addView(Ids.PROBLEMS_VIEW);
    below.addPlaceholder(Ids.STUDY_RUNS_VIEW);
    page.createFolder("left", IPageLayout.LEFT, 0.15f, board).addView(Ids.PROJECTS_VIEW);
    page.createFolder("structure", IPageLayout.BOTTOM, 0.38f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    page.createFolder("right", IPageLayout.RIGHT, 0.77f, board).addView(IPageLayout.ID_PROP_SHEET);
  }
}
