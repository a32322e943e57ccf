package org.optoboard.ui.internal.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.optoboard.ui.internal.Failures;

/** Renames and deletes the selected file, folder or project. */
final class ResourceActions {
  private final Shell shell;
  private final Supplier<Optional<IResource>> selection;

  private interface Change {
    void apply(IResource resource) throws CoreException;
  }

  ResourceActions(Shell shell, Supplier<Optional<IResource>> selection) {
    this.shell = shell;
    this.selection = selection;
  }

  IAction rename() {
    return action("Re&name…", IWorkbenchCommandConstants.FILE_RENAME, this::askAndRename);
  }

  IAction delete() {
    return action("&Delete…", IWorkbenchCommandConstants.EDIT_DELETE, this::askAndDelete);
  }

  private IAction action(String label, String command, Change change) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            selection.get().ifPresent(resource -> attempt(change, resource));
          }
        };
    action.setActionDefinitionId(command);
    return action;
  }

  private static void attempt(Change change, IResource resource) {
    try {
      change.apply(resource);
    } catch (CoreException e) {
      Failures.show("Cannot change " + resource.getName(), e);
    }
  }

  private void askAndRename(IResource resource) throws CoreException {
    InputDialog dialog =
        new InputDialog(
            shell, "Rename", "New name:", resource.getName(), name -> objection(resource, name));
    if (dialog.open() == Window.OK && closeEditors(resource)) {
      IPath target = resource.getFullPath().removeLastSegments(1).append(dialog.getValue());
      resource.move(target, IResource.KEEP_HISTORY | IResource.SHALLOW, null);
    }
  }

  private static @Nullable String objection(IResource resource, String name) {
    IStatus status = resource.getWorkspace().validateName(name, resource.getType());
    if (!status.isOK()) {
      return status.getMessage();
    }
    return resource.getParent().findMember(name) == null ? null : "This name is taken.";
  }

  /** A project's folder may hold anything, so its files are never deleted along with it. */
  private void askAndDelete(IResource resource) throws CoreException {
    String question =
        resource instanceof IProject
            ? "Remove %s from the list? Its files stay in %s."
                .formatted(resource.getName(), resource.getLocation().toOSString())
            : "Delete %s from the disk? This cannot be undone.".formatted(resource.getName());
    if (MessageDialog.openConfirm(shell, "Delete", question) && closeEditors(resource)) {
      resource.delete(IResource.KEEP_HISTORY | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
    }
  }

  /** Closes the editors of the files concerned; false if the user keeps one that is unsaved. */
  private static boolean closeEditors(IResource resource) throws PartInitException {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    List<IEditorReference> concerned = new ArrayList<>();
    for (IEditorReference editor : page.getEditorReferences()) {
      if (editor.getEditorInput() instanceof IFileEditorInput input
          && resource.getFullPath().isPrefixOf(input.getFile().getFullPath())) {
        concerned.add(editor);
      }
    }
    return page.closeEditors(concerned.toArray(IEditorReference[]::new), true);
  }
}
