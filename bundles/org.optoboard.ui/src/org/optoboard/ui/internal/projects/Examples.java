package org.optoboard.ui.internal.projects;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.optoboard.ui.internal.Failures;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The boards and studies that come with the product. They are opened as copies, in a project of
 * their own.
 */
public final class Examples {
  private static final String FOLDER = "/examples/";
  private static final String PROJECT = "Examples";
  private static final String SHOWCASE = "backplane" + Boards.SUFFIX;

  private Examples() {}

  /** Opens the example that shows the product best. */
  public static void openShowcase(IWorkbenchPage page) {
    open(page, SHOWCASE);
  }

  /** All files of the examples, by their paths within the project. */
  static SortedMap<String, URL> all() {
    SortedMap<String, URL> all = new TreeMap<>();
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*.*", true))) {
      all.put(entry.getPath().substring(FOLDER.length()), entry);
    }
    return all;
  }

  /**
   * Copies the examples that the project lacks, leaving the user's changes alone, and opens one.
   */
  static void open(IWorkbenchPage page, String name) {
    try {
      IProject project = Boards.project(PROJECT);
      for (Map.Entry<String, URL> example : all().entrySet()) {
        IFile copy = project.getFile(example.getKey());
        if (!copy.exists()) {
          Files.createDirectories(Objects.requireNonNull(copy.getLocation().toPath().getParent()));
          try (InputStream contents = example.getValue().openStream()) {
            Files.copy(contents, copy.getLocation().toPath());
          }
        }
      }
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
      Boards.open(page, project.getFile(name));
    } catch (CoreException | IOException e) {
      Failures.show("Cannot copy the examples", e);
    }
  }
}
