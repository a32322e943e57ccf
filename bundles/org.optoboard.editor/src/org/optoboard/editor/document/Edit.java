package org.optoboard.editor.document;

/** A change to the model. It may give up half way; what it has done by then is taken back. */
@FunctionalInterface
public interface Edit {
  /** Makes the change. */
  void apply() throws RefusedException;
}
