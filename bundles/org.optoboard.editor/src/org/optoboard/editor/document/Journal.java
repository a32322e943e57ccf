package org.optoboard.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;

/**
 * Notes how to take back each change to a board. Unlike EMF's change recorder it stays attached, so
 * an edit costs what it changes and not what the board holds.
 */
final class Journal extends EContentAdapter {
  private final Consumer<Notification> observer;
  private List<Runnable> steps = new ArrayList<>();

  Journal(Consumer<Notification> observer) {
    this.observer = observer;
  }

  /** The steps that take back all changes since the last call, oldest first. */
  List<Runnable> take() {
    List<Runnable> taken = steps;
    steps = new ArrayList<>();
    return taken;
  }

  /** Takes changes back, and returns the steps that would take that back in turn. */
  List<Runnable> revert(List<Runnable> changes) {
    for (int i = changes.size() - 1; i >= 0; i--) {
      changes.get(i).run();
    }
    return take();
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (change.getFeature() instanceof EStructuralFeature feature && !change.isTouch()) {
      EObject owner = (EObject) change.getNotifier();
      steps.add(
          feature.isMany() ? listInverse(owner, feature, change) : inverse(owner, feature, change));
      observer.accept(change);
    }
  }

  /** Keeps watching what is removed, since an edit may change it and then put it back. */
  @Override
  protected void removeAdapter(Notifier notifier, boolean checkContainer, boolean checkResource) {}

  private static Runnable inverse(EObject owner, EStructuralFeature feature, Notification change) {
    Object old = change.getOldValue();
    return feature.isUnsettable() && !change.wasSet()
        ? () -> owner.eUnset(feature)
        : () -> owner.eSet(feature, old);
  }

  private static Runnable listInverse(
      EObject owner, EStructuralFeature feature, Notification change) {
    @SuppressWarnings("unchecked") // the value of a many-valued feature
    EList<Object> list = (EList<Object>) owner.eGet(feature);
    int position = change.getPosition();
    Object old = change.getOldValue();
    Object value = change.getNewValue();
    return switch (change.getEventType()) {
      case Notification.ADD -> () -> list.remove(position);
      case Notification.ADD_MANY -> {
        List<?> added = List.copyOf((Collection<?>) value);
        yield () -> list.removeAll(added);
      }
      case Notification.REMOVE -> () -> list.add(Math.max(0, position), old);
      case Notification.REMOVE_MANY -> {
        List<?> removed = List.copyOf((Collection<?>) old);
        yield () -> {
          for (int i = 0; i < removed.size(); i++) {
            list.add(value instanceof int[] places ? places[i] : i, removed.get(i));
          }
        };
      }
      case Notification.MOVE -> () -> list.move((int) old, position);
      default -> () -> list.set(position, old);
    };
  }
}
