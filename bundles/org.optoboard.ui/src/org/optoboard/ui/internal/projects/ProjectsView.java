package org.optoboard.ui.internal.projects;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.Screen;

/** The projects of the workspace, with their folders and files. */
@SuppressWarnings("NullAway.Init") // createPartControl makes the widgets.
public final class ProjectsView extends ViewPart {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private TreeViewer tree;

  /** Selects a resource in the view, if that is open. */
  static void reveal(IResource resource) {
    find(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
        .ifPresent(
            view -> {
              view.tree.refresh();
              view.tree.setSelection(new StructuredSelection(resource), true);
            });
  }

  static Optional<IProject> selectedProject(IWorkbenchPage page) {
    return find(page).flatMap(ProjectsView::selected).map(IResource::getProject);
  }

  /** The selected resource, if this view has the focus. */
  public static Optional<IResource> focused(IWorkbenchPage page) {
    return find(page)
        .filter(view -> view.equals(page.getActivePart()))
        .flatMap(ProjectsView::selected);
  }

  private static Optional<ProjectsView> find(IWorkbenchPage page) {
    return Optional.ofNullable((ProjectsView) page.findView(Ids.PROJECTS_VIEW));
  }

  private Optional<IResource> selected() {
    return Optional.ofNullable((IResource) tree.getStructuredSelection().getFirstElement());
  }

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree.setContentProvider(new WorkbenchContentProvider());
    tree.setLabelProvider(new WorkbenchLabelProvider());
    tree.setComparator(new ViewerComparator(String.CASE_INSENSITIVE_ORDER));
    tree.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object folder, Object element) {
            return !((IResource) element).getName().startsWith(".");
          }
        });
    tree.setInput(workspace.getRoot());
    tree.expandToLevel(2);
    tree.addOpenListener(event -> selected().ifPresent(this::open));
    addMenu();

    IResourceChangeListener expander = this::expandNewProjects;
    workspace.addResourceChangeListener(expander, IResourceChangeEvent.POST_CHANGE);
    Shell shell = parent.getShell();
    Listener refresher = event -> refresh();
    shell.addListener(SWT.Activate, refresher);
    parent.addDisposeListener(
        event -> {
          workspace.removeResourceChangeListener(expander);
          shell.removeListener(SWT.Activate, refresher);
        });
  }

  private void addMenu() {
    ResourceActions actions = new ResourceActions(getSite().getShell(), this::selected);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), actions.delete());
    bars.setGlobalActionHandler(ActionFactory.RENAME.getId(), actions.rename());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          shown.add(command(Ids.NEW_BOARD, "New Board…"));
          shown.add(command(Ids.NEW_STUDY, "New Study…"));
          shown.add(command(Ids.NEW_PROJECT, "New Project…"));
          if (selected().isPresent()) {
            shown.add(new Separator());
            shown.add(actions.rename());
            shown.add(actions.delete());
          }
        });
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
  }

  private IContributionItem command(String id, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(getSite(), null, id, SWT.PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }

  private void open(IResource resource) {
    if (Boards.canOpen(resource)) {
      Boards.open(getSite().getPage(), (IFile) resource);
    } else if (resource instanceof IFile) {
      org.eclipse.swt.program.Program.launch(resource.getLocation().toOSString());
    } else {
      tree.setExpandedState(resource, !tree.getExpandedState(resource));
    }
  }

  private void expandNewProjects(IResourceChangeEvent event) {
    for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
      if (project.getAffectedChildren(IResourceDelta.ADDED).length > 0) {
        Screen.later(
            tree.getControl(),
            () -> {
              tree.refresh();
              tree.expandToLevel(project.getResource(), 1);
            });
      }
    }
  }

  /** Picks up what other programs did while the user was away. */
  private void refresh() {
    ICoreRunnable refresh =
        monitor -> workspace.getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
    Job.createSystem("Refreshing projects", refresh).schedule();
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }
}
