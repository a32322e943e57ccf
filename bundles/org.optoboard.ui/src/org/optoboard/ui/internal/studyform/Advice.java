package org.optoboard.ui.internal.studyform;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Simulator;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.study.Study;
import org.optoboard.study.StudyAdvice;

/** What the board and the plug-ins say about a study: why it would not run, and names to offer. */
record Advice(String problem, List<String> boards, List<String> properties, List<String> figures) {
  static final Advice NONE = new Advice("", List.of(), List.of(), List.of());

  /** More names than this would only slow a drop-down list; any other can still be typed. */
  private static final int MOST_NAMES = 2000;

  /** Loads the board and simulates a little of it, so it must not run on the UI thread. */
  static Advice on(Study study, Path file, Simulator simulator, Progress progress) {
    String problem = "";
    List<String> properties = List.of();
    List<String> figures = List.of();
    try {
      StudyAdvice.check(study, file, simulator);
    } catch (InputException e) {
      problem =
          String.valueOf(e.getMessage())
              .replaceFirst("^" + Pattern.quote(file.toString()) + "(:\\d+)?: ", "");
    }
    try {
      properties =
          StudyAdvice.properties(study, file, simulator).stream().limit(MOST_NAMES).toList();
      figures = StudyAdvice.figures(study, file, simulator, progress);
    } catch (InputException e) {
      problem = problem.isEmpty() ? String.valueOf(e.getMessage()) : problem;
    }
    return new Advice(problem, boardsBeside(file), properties, figures);
  }

  /** The names to offer for an attribute. */
  List<String> names(String attribute) {
    return switch (attribute) {
      case "board" -> boards;
      case "property" -> properties;
      default -> figures;
    };
  }

  static boolean offers(String attribute) {
    return Set.of("board", "property", "figure", "figures").contains(attribute);
  }

  private static List<String> boardsBeside(Path file) {
    return Stream.ofNullable(file.toAbsolutePath().resolveSibling(".").toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith("." + BoardFiles.EXTENSION))
        .sorted()
        .toList();
  }
}
