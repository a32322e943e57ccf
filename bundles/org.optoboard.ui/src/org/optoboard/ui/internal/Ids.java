package org.optoboard.ui.internal;

/** The ids that plugin.xml declares and code refers to. */
public final class Ids {
  public static final String PLUGIN = "org.optoboard.ui";
  public static final String PERSPECTIVE = PLUGIN + ".perspective";
  public static final String PROJECTS_VIEW = PLUGIN + ".projects";
  public static final String RESULTS_VIEW = PLUGIN + ".results";
  public static final String PROBLEMS_VIEW = PLUGIN + ".problems";
  public static final String STUDY_RUNS_VIEW = PLUGIN + ".studyRuns";
  public static final String NEW_BOARD = PLUGIN + ".newBoard";
  public static final String NEW_STUDY = PLUGIN + ".newStudy";
  public static final String NEW_PROJECT = PLUGIN + ".newProject";

  private Ids() {}
}
