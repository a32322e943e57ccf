package org.optoboard.ui.internal.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.optoboard.api.InputException;
import org.optoboard.engine.Product;
import org.optoboard.engine.Simulator;
import org.optoboard.study.ResultStore;
import org.optoboard.study.StudyJob;
import org.optoboard.study.StudyResult;

/**
 * The stored runs of a study, the newest first.
 *
 * @param hash of the study's inputs as they are on the disk; empty if it cannot run
 * @param problems why the study, or a stored run, cannot be read
 */
record StoredRuns(List<StudyResult> runs, String hash, List<String> problems) {
  static final StoredRuns NONE = new StoredRuns(List.of(), "", List.of());

  /** Older runs stay on the disk, but are not listed. */
  private static final int MOST = 20;

  static StoredRuns read(Path study, Simulator simulator) {
    List<String> problems = new ArrayList<>();
    List<StudyResult> runs = new ArrayList<>();
    String hash = "";
    try {
      hash = StudyJob.load(study, simulator, Product.VERSION).hash();
    } catch (InputException e) {
      problems.add(e.getMessage());
    }
    try {
      for (Path file :
          ResultStore.list(StudyJob.defaultFolder(study)).stream().limit(MOST).toList()) {
        try {
          runs.add(ResultStore.read(file));
        } catch (InputException e) {
          problems.add(e.getMessage());
        }
      }
    } catch (IOException e) {
      problems.add("The results cannot be listed: " + e.getMessage());
    }
    return new StoredRuns(runs, hash, problems);
  }

  boolean isOutOfDate(StudyResult run) {
    return !run.hash().equals(hash);
  }

  /** What tells the stored state from another, without comparing every number. */
  List<?> signature() {
    return List.of(hash, problems, runs.stream().map(run -> run.hash() + run.created()).toList());
  }
}
