package org.optoboard.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.runtime.ILog;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.canvas.Drafting;
import org.optoboard.editor.panels.StackDialog;
import org.optoboard.editor.tools.BoardTool;
import org.optoboard.model.board.Layer;

/** Connects the workbench's commands, their keys and the context menu to one editor. */
final class EditorCommands {
  private static final String PREFIX = "org.optoboard.editor.";

  /** The standard commands that every part has its own meaning for. */
  private static final List<ActionFactory> STANDARD =
      List.of(
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL);

  /** The context menu; an empty id is a separator. */
  private static final List<String> MENU =
      List.of(
          IWorkbenchCommandConstants.EDIT_UNDO,
          IWorkbenchCommandConstants.EDIT_REDO,
          "",
          IWorkbenchCommandConstants.EDIT_CUT,
          IWorkbenchCommandConstants.EDIT_COPY,
          IWorkbenchCommandConstants.EDIT_PASTE,
          PREFIX + "duplicate",
          IWorkbenchCommandConstants.EDIT_DELETE,
          "",
          PREFIX + "selectWhole",
          PREFIX + "move",
          PREFIX + "moveExactly",
          PREFIX + "rotateLeft",
          PREFIX + "rotateRight",
          PREFIX + "mirrorSideways",
          PREFIX + "mirrorUpDown",
          PREFIX + "toLayer",
          PREFIX + "matchLengths",
          "",
          PREFIX + "route",
          PREFIX + "routeBus",
          PREFIX + "zoomFit",
          PREFIX + "zoomSelection",
          PREFIX + "properties");

  private final BoardEditor editor;
  private final Desk desk;
  private final CommandStack stack;
  private final Map<Action, BooleanSupplier> conditions = new LinkedHashMap<>();
  private final Map<String, Action> byId = new HashMap<>();

  private final List<IHandlerActivation> activations = new ArrayList<>();

  EditorCommands(BoardEditor editor, Desk desk, EditDomain domain, Control canvas) {
    this.editor = editor;
    this.desk = desk;
    stack = domain.getCommandStack();
    SelectionActions actions = new SelectionActions(desk, domain, canvas);
    addEditing(actions);
    addDrawing(actions, domain);
    addViewing(actions);
    IHandlerService handlers =
        editor.getSite().getWorkbenchWindow().getService(IHandlerService.class);
    for (Action action : conditions.keySet()) {
      if (action.getActionDefinitionId().startsWith(PREFIX)) {
        activations.add(
            handlers.activateHandler(
                action.getActionDefinitionId(),
                new ActionHandler(action),
                new WhileEditorIsActive()));
      }
    }
    addContextMenu(editor.getSite(), canvas);
    editor.getSite().getService(IContextService.class).activateContext(PREFIX + "context");
    desk.selection().addSelectionChangedListener(event -> update());
    stack.addCommandStackListener(event -> update());
  }

  /** Serves the Edit menu while the owner of the action bars has the focus. */
  void serveEditMenu(IActionBars bars) {
    serve(bars, STANDARD);
  }

  /** Serves only undo and redo. */
  void serveUndo(IActionBars bars) {
    serve(bars, STANDARD.subList(0, 2));
  }

  private void serve(IActionBars bars, List<ActionFactory> entries) {
    entries.forEach(
        entry -> bars.setGlobalActionHandler(entry.getId(), byId.get(entry.getCommandId())));
    bars.updateActionBars();
  }

  void addContextMenu(IServiceLocator site, Control control) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> {
          for (String id : MENU) {
            if (id.isEmpty()) {
              manager.add(new Separator());
            } else if (Objects.requireNonNull(byId.get(id)).isEnabled()) {
              manager.add(
                  new CommandContributionItem(
                      new CommandContributionItemParameter(
                          site, null, id, CommandContributionItem.STYLE_PUSH)));
            }
          }
        });
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }

  void update() {
    label(IWorkbenchCommandConstants.EDIT_UNDO, "&Undo", stack.getUndoCommand());
    label(IWorkbenchCommandConstants.EDIT_REDO, "&Redo", stack.getRedoCommand());
    conditions.forEach(
        (action, condition) -> action.setEnabled(!editor.isBroken() && condition.getAsBoolean()));
  }

  private void label(String id, String verb, @Nullable Command command) {
    Objects.requireNonNull(byId.get(id))
        .setText(command == null ? verb : verb + " " + command.getLabel());
  }

  void dispose() {
    activations.forEach(activation -> activation.getHandlerService().deactivateHandler(activation));
  }

  private void addEditing(SelectionActions actions) {
    add(IWorkbenchCommandConstants.EDIT_UNDO, stack::canUndo, ending(stack::undo));
    add(IWorkbenchCommandConstants.EDIT_REDO, stack::canRedo, ending(stack::redo));
    add(IWorkbenchCommandConstants.EDIT_CUT, actions::hasSubjects, ending(actions::cut));
    add(IWorkbenchCommandConstants.EDIT_COPY, actions::hasSubjects, ending(actions::copy));
    add(IWorkbenchCommandConstants.EDIT_PASTE, () -> true, actions::paste);
    add(
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> !desk.selection().elements().isEmpty(),
        ending(actions::delete));
    add(IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> true, ending(actions::selectAll));
    add(
        PREFIX + "selectWhole",
        this::hasTracks,
        () -> desk.selection().set(desk.selection().tracks()));
    add(PREFIX + "duplicate", actions::hasSubjects, actions::duplicate);
    add(PREFIX + "move", actions::hasSubjects, () -> actions.carry(null));
    add(PREFIX + "moveExactly", actions::hasSubjects, ending(actions::moveExactly));
    add(PREFIX + "rotateLeft", () -> true, () -> actions.rotate(Math.PI / 2));
    add(PREFIX + "rotateRight", () -> true, () -> actions.rotate(-Math.PI / 2));
    add(PREFIX + "rotateBy", actions::hasSubjects, ending(actions::rotateBy));
    add(PREFIX + "mirrorSideways", actions::hasSubjects, ending(() -> actions.mirror(Math.PI / 2)));
    add(PREFIX + "mirrorUpDown", actions::hasSubjects, ending(() -> actions.mirror(0)));
  }

  private void addDrawing(SelectionActions actions, EditDomain domain) {
    Drafting drafting = desk.drafting();
    add(PREFIX + "route", () -> true, () -> editor.useTool("route"));
    add(PREFIX + "routeBus", () -> true, () -> editor.useTool("bus"));
    add(PREFIX + "measure", () -> true, () -> editor.useTool("measure"));
    add(
        PREFIX + "freeAngles",
        () -> true,
        () -> {
          drafting.setFreeAngles(!drafting.hasFreeAngles());
          if (domain.getActiveTool() instanceof BoardTool tool) {
            tool.replay();
          }
        });
    add(PREFIX + "matchLengths", this::hasTracks, ending(actions::matchLengths));
    add(
        PREFIX + "toLayer",
        () -> hasTracks() && desk.board().getLayers().size() > 1,
        ending(actions::moveToActiveLayer));
    add(
        PREFIX + "nextLayer",
        () -> desk.board().getLayers().size() > 1,
        () -> {
          List<Layer> layers = desk.board().getLayers();
          drafting.setLayer(
              layers.get((layers.indexOf(drafting.layer().orElseThrow()) + 1) % layers.size()));
        });
    add(
        PREFIX + "stack",
        () -> true,
        ending(() -> new StackDialog(editor.getSite().getShell(), desk).open()));
    add(
        PREFIX + "rules",
        () -> true,
        ending(
            () -> {
              desk.selection().set(List.of());
              showProperties();
            }));
  }

  private void addViewing(SelectionActions actions) {
    add(PREFIX + "zoomIn", () -> true, () -> actions.zoom(1));
    add(PREFIX + "zoomOut", () -> true, () -> actions.zoom(-1));
    add(PREFIX + "zoomFit", () -> true, desk.figure()::fit);
    add(
        PREFIX + "zoomSelection",
        () -> !desk.selection().elements().isEmpty(),
        actions::zoomToSelection);
    add(PREFIX + "properties", () -> true, this::showProperties);
  }

  private void showProperties() {
    try {
      editor.getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private boolean hasTracks() {
    return !desk.selection().tracks().isEmpty();
  }

  /** An action that first ends the gesture in hand. */
  private Runnable ending(Runnable action) {
    return () -> {
      editor.endGesture();
      action.run();
    };
  }

  private Action add(String id, BooleanSupplier condition, Runnable work) {
    Action action =
        new Action() {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setActionDefinitionId(id);
    conditions.put(action, condition);
    byId.put(id, action);
    return action;
  }

  /** Holds while this is the editor on top, even if a view has the focus. */
  private final class WhileEditorIsActive extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.valueOf(
          editor.equals(context.getVariable(ISources.ACTIVE_EDITOR_NAME)));
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
    }
  }
}
