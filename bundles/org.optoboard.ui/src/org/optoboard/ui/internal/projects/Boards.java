package org.optoboard.ui.internal.projects;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.optoboard.editor.files.Inputs;
import org.optoboard.editor.view.BoardView;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.studyform.StudyEditor;

/** Opens boards and studies in their editors. */
public final class Boards {
  static final String SUFFIX = "." + BoardFiles.EXTENSION;

  private Boards() {}

  /** Opens any file, in a project or not. */
  public static void open(IWorkbenchPage page, Path file) {
    // Another program may have put it into a project without the workspace knowing.
    Inputs.refresh(file);
    open(page, Inputs.of(file));
  }

  static void open(IWorkbenchPage page, IFile file) {
    open(page, new FileEditorInput(file));
  }

  private static void open(IWorkbenchPage page, IEditorInput input) {
    try {
      boolean study = input.getName().toLowerCase(Locale.ROOT).endsWith("." + StudyFiles.EXTENSION);
      page.openEditor(input, study ? StudyEditor.ID : BoardView.EDITOR_ID);
    } catch (PartInitException e) {
      Failures.show("Cannot open " + input.getName(), e);
    }
  }

  static boolean canOpen(IResource resource) {
    return resource instanceof IFile
        && Stream.of(BoardFiles.EXTENSION, StudyFiles.EXTENSION)
            .anyMatch(known -> known.equalsIgnoreCase(resource.getFileExtension()));
  }

  /** The project of that name, created and opened if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project;
  }
}
