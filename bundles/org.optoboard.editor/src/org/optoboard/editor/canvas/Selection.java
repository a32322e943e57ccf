package org.optoboard.editor.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.optoboard.editor.document.Elements;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Track;

/** The selected elements of a board, in the order in which they were selected. */
public final class Selection implements ISelectionProvider {
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private List<Element> elements = List.of();

  /** The elements. */
  public List<Element> elements() {
    return elements;
  }

  /** The waveguides and buses that are selected, whole or in part. */
  public List<Track> tracks() {
    return Elements.tracksOf(elements);
  }

  /** Replaces the selection. */
  public void set(Collection<? extends Element> chosen) {
    List<Element> distinct = List.copyOf(new LinkedHashSet<>(chosen));
    if (!distinct.equals(elements)) {
      elements = distinct;
      SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
      listeners.forEach(listener -> listener.selectionChanged(event));
    }
  }

  /** Adds an element, or removes it if it is selected. */
  public void toggle(Element element) {
    List<Element> chosen = new ArrayList<>(elements);
    if (!chosen.remove(element)) {
      chosen.add(element);
    }
    set(chosen);
  }

  /** The selected elements that are on a board just now. */
  public List<Element> on(Board board) {
    return elements.stream()
        .filter(element -> board.equals(EcoreUtil.getRootContainer(element)))
        .toList();
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(elements);
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection structured) {
      set(
          Stream.of(structured.toArray())
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
