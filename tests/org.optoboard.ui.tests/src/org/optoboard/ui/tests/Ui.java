package org.optoboard.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.FileEditorInput;
import org.optoboard.editor.view.BoardView;

/** Drives the workbench from a test, which runs on the UI thread, and reads what it shows. */
public final class Ui {

  private Ui() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Handles events until something holds, and fails if it does not come to. */
  public static void await(String what, BooleanSupplier condition) {
    await(what, Duration.ofMinutes(1), condition);
  }

  public static void await(String what, Duration patience, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < patience.toNanos(), "gave up waiting for " + what);
      if (!display().readAndDispatch()) {
        LockSupport.parkNanos(500_000);
      }
    }
  }

  /** Handles events for a moment, long enough for the X server to answer posted input. */
  public static void settle() {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(100);
    await("quiet", () -> System.nanoTime() > end && !display().readAndDispatch());
  }

  /** Writes a board into the project "Tests", replacing any of that name, and opens it. */
  public static IEditorPart open(String name, String contents) throws CoreException {
    IEditorPart editor =
        page().openEditor(new FileEditorInput(write(name, contents)), BoardView.EDITOR_ID);
    settle();
    return editor;
  }

  public static IFile write(String name, String contents) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Tests");
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IFile file = project.getFile(name);
    file.write(contents.getBytes(UTF_8), true, false, false, null);
    return file;
  }

  /** The labels in the menu bar, or in the menu at the end of a path of labels. */
  public static List<String> entries(String... path) {
    return Arrays.stream(menu(List.of(path)).getItems())
        .map(Ui::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  /** Chooses the menu entry at the end of a path of labels. */
  public static void choose(String... path) {
    Menu menu = menu(List.of(path).subList(0, path.length - 1));
    MenuItem item = item(menu, path[path.length - 1]);
    assertTrue(item.isEnabled(), label(item) + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
    settle();
  }

  private static Menu menu(List<String> path) {
    Menu menu = window().getShell().getMenuBar();
    for (String label : path) {
      menu = item(menu, label).getMenu();
      menu.notifyListeners(SWT.Show, new Event());
    }
    return menu;
  }

  private static MenuItem item(Menu menu, String label) {
    return Arrays.stream(menu.getItems())
        .filter(item -> label(item).equals(label))
        .findAny()
        .orElseThrow(() -> new AssertionError("no menu entry " + label));
  }

  private static String label(MenuItem item) {
    return item.getText().replace("&", "").replaceFirst("\t.*", "");
  }

  public static void execute(String command) {
    try {
      window().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      fail(command + " did not run", e);
    }
    settle();
  }

  /** Does something that opens a dialog, and then fills it in; that must close it. */
  public static void inDialog(Runnable opener, Consumer<Shell> user) {
    Set<Shell> before = Set.of(display().getShells());
    AtomicReference<Throwable> failure = new AtomicReference<>(new AssertionError("no dialog"));
    display()
        .timerExec(
            100,
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> dialog =
                    Arrays.stream(display().getShells())
                        .filter(s -> s.isVisible() && !before.contains(s))
                        .findAny();
                if (dialog.isEmpty()) {
                  display().timerExec(100, this);
                  return;
                }
                try {
                  user.accept(dialog.get());
                  failure.set(null);
                } catch (RuntimeException | AssertionError e) {
                  failure.set(e);
                  dialog.get().close();
                }
              }
            });
    opener.run();
    if (failure.get() != null) {
      fail(failure.get());
    }
  }

  /** The visible controls of a type, at any depth. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (root.isVisible() && type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** Presses the button with that label. */
  public static void press(Shell dialog, String label) {
    Button button =
        all(dialog, Button.class).stream()
            .filter(each -> each.getText().replace("&", "").equals(label))
            .findAny()
            .orElseThrow();
    assertTrue(button.isEnabled(), label + " is disabled");
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks with the real pointer. */
  public static void click(Control control, int x, int y) {
    moveTo(control, x, y);
    input("click", "1");
  }

  /** Moves the real pointer. */
  public static void moveTo(Control control, int x, int y) {
    Point onScreen = control.toDisplay(x, y);
    input("mousemove", Integer.toString(onScreen.x), Integer.toString(onScreen.y));
  }

  /** Sends input through the X server, as a user does: the arguments are those of xdotool. */
  public static void input(String... arguments) {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    command.addAll(List.of(arguments));
    try {
      Process process = new ProcessBuilder(command).start();
      await("xdotool", () -> !process.isAlive());
      assertEquals(0, process.exitValue(), command.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    settle();
  }
}
