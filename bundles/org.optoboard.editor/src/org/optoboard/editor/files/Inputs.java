package org.optoboard.editor.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Converts between editor inputs and files, inside the workspace or not. */
public final class Inputs {
  private Inputs() {}

  /** The file that an editor is to open. */
  public static Path file(IEditorInput input) throws PartInitException {
    if (input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme())) {
      return Path.of(located.getURI());
    }
    throw new PartInitException(input.getName() + " is not a local file.");
  }

  /** The input for a file. */
  public static IEditorInput of(Path file) {
    return inWorkspace(file)
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(() -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
  }

  /** Tells the workspace that a file was written. */
  public static void refresh(Path file) {
    inWorkspace(file)
        .ifPresent(
            resource ->
                Job.createSystem(
                        "Refresh " + resource.getName(),
                        (ICoreRunnable)
                            monitor -> resource.refreshLocal(IResource.DEPTH_ZERO, monitor))
                    .schedule());
  }

  private static Optional<IFile> inWorkspace(Path file) {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
        .filter(resource -> resource.getProject().isOpen())
        .findFirst();
  }
}
