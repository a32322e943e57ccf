package org.optoboard.ui.internal.studyform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.check.StudyValidator;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.model.study.Study;

/** A study under edit, which could be saved at any time. Undo goes back through its texts. */
final class StudyDraft {
  private final Deque<byte[]> past = new ArrayDeque<>();
  private final Deque<byte[]> future = new ArrayDeque<>();
  private Study study;
  private byte[] present;
  private byte[] saved;
  private @Nullable Object lastAuthor;

  StudyDraft(Study study) {
    this.study = study;
    present = StudyFiles.write(study);
    saved = present;
  }

  /** A study that is in no file as it stands. */
  static StudyDraft unsaved(Study study) {
    StudyDraft draft = new StudyDraft(study);
    draft.saved = new byte[0];
    return draft;
  }

  /** The contents that its file would have. */
  byte[] text() {
    return present;
  }

  /** The model. Undo and redo replace it. */
  Study study() {
    return study;
  }

  boolean isDirty() {
    return !Arrays.equals(present, saved);
  }

  /**
   * Records a change that has been made to the model. Changes by one author in a row, such as the
   * keys typed into one field, are one step.
   *
   * @throws InvalidBoardException if the study is now invalid; the caller must take the change back
   */
  void record(Object author) throws InvalidBoardException {
    StudyValidator.check(study);
    byte[] text = StudyFiles.write(study);
    if (!Arrays.equals(text, present)) {
      if (!author.equals(lastAuthor)) {
        past.push(present);
      }
      future.clear();
      present = text;
      lastAuthor = author;
    }
  }

  /** Drops whatever has not been recorded. */
  void restore() {
    try {
      study = StudyFiles.read(present, "study");
    } catch (BoardFileException e) {
      throw new IllegalStateException("A study that was valid cannot be read back", e);
    }
    lastAuthor = null;
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  void undo() {
    future.push(present);
    present = past.pop();
    restore();
  }

  void redo() {
    past.push(present);
    present = future.pop();
    restore();
  }

  void save(Path file) throws IOException {
    StudyFiles.save(study, file);
    saved = present;
    lastAuthor = null;
  }
}
