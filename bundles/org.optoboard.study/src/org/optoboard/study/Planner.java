package org.optoboard.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.Arguments;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Table;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.model.study.Choice;
import org.optoboard.model.study.Study;

/** Looks up all that a study names, so that nothing is found missing after the work has begun. */
final class Planner {
  private final Study study;
  private final Path file;
  private final Simulator simulator;
  private final NamedFiles files;
  private final List<List<@Nullable Object>> settings = new ArrayList<>();

  /** A step that may find fault with one element. */
  interface Step<T> {
    T get() throws InputException;
  }

  Planner(Study study, Path file, Simulator simulator) {
    this.study = study;
    this.file = file;
    this.simulator = simulator;
    files = new NamedFiles(file);
  }

  static Plan plan(Path file, Simulator simulator) throws InputException {
    try {
      return new Planner(StudyFiles.load(file), file, simulator).plan();
    } catch (BoardFileException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Plan plan() throws InputException {
    Variant nominal = variant();
    Board board = nominal.board();
    String inputs =
        text(StudyFiles.write(study)) + (board == null ? "" : text(BoardFiles.write(board)));
    for (var assignment : study.getAssignments()) {
      at(assignment, () -> assign(nominal, assignment.getProperty(), assignment.getValue()));
    }
    Layout layout = board == null ? null : at(study, () -> Evaluator.place(board));
    if (layout != null) {
      inputs += Fingerprints.of(layout);
    }
    inputs += fingerprints(nominal);
    Evaluator evaluator = new Evaluator(simulator, nominal, links(layout), files);
    List<Limit> limits = new ArrayList<>();
    for (var limit : study.getLimits()) {
      OptionalDouble min =
          limit.isSetMin() ? OptionalDouble.of(limit.getMin()) : OptionalDouble.empty();
      OptionalDouble max =
          limit.isSetMax() ? OptionalDouble.of(limit.getMax()) : OptionalDouble.empty();
      limits.add(new Limit(origin(limit), limit.getFigure(), min, max));
    }
    List<Task> tasks = new Tasks(this, nominal, simulator).of(study);
    String title = Objects.requireNonNullElse(study.getTitle(), stem(file));
    return new Plan(file, title, evaluator, layout, limits, tasks, settings(nominal), inputs);
  }

  /** The board as it is stored, the solver and the analyses. */
  Variant variant() throws InputException {
    Board board = study.getBoard() == null ? null : board(study.getBoard());
    Map<String, Map<String, String>> analyses = new LinkedHashMap<>();
    if (board != null) {
      simulator
          .request()
          .analyses()
          .keySet()
          .forEach(id -> analyses.put(id, new LinkedHashMap<>()));
    } else if (study.getAnalyses().isEmpty()) {
      throw origin(study).fault("the study names neither a board nor an analysis");
    }
    for (Choice choice : study.getAnalyses()) {
      Analysis analysis = at(choice, () -> simulator.analyses().find(choice.getId()).get());
      if (board == null && !(analysis instanceof StandaloneAnalysis)) {
        throw origin(choice)
            .fault("analysis \"" + choice.getId() + "\" needs a board, and the study names none");
      }
      analyses.put(choice.getId(), arguments(choice, analysis));
    }
    Choice solver = study.getSolver();
    return solver == null
        ? new Variant(board, Request.DEFAULT_SOLVER, new LinkedHashMap<>(), analyses)
        : new Variant(
            board,
            solver.getId(),
            arguments(solver, at(solver, () -> simulator.solvers().find(solver.getId()).get())),
            analyses);
  }

  Origin origin(Element element) {
    return new Origin(file, BoardFiles.lineOf(element));
  }

  /** Does a step, and blames an element for its failure. */
  <T> T at(Element element, Step<T> step) throws InputException {
    try {
      return step.get();
    } catch (InputException e) {
      throw origin(element).fault(e.getMessage());
    }
  }

  /** Notes a line for the table of settings. */
  void note(String name, String value) {
    settings.add(Table.row(name, value));
  }

  private Board board(String name) throws InputException {
    try {
      return BoardFiles.load(file.resolveSibling(name.replace('\\', '/')));
    } catch (InvalidPathException e) {
      throw origin(study).fault("board \"" + name + "\" is not a path");
    } catch (BoardFileException e) {
      throw e.line() > 0
          ? new InputException(String.valueOf(e.getMessage()))
          : origin(study).fault("board \"" + name + "\": " + e.reason());
    }
  }

  private Map<String, String> arguments(Choice choice, Configurable configurable)
      throws InputException {
    Map<String, String> given = new LinkedHashMap<>();
    for (var parameter : choice.getParameters()) {
      given.put(parameter.getName(), parameter.getValue());
      at(
          parameter,
          () ->
              Arguments.of(
                  configurable.parameters(), Map.of(parameter.getName(), parameter.getValue())));
    }
    return given;
  }

  /** Stands for the files that the parameters name, once the study has made its changes. */
  private String fingerprints(Variant nominal) throws InputException {
    StringBuilder text = new StringBuilder();
    if (nominal.board() != null) {
      Configurable solver = simulator.solvers().find(nominal.solver()).get();
      text.append(
          at(
              Objects.requireNonNullElse(study.getSolver(), study),
              () -> files.fingerprint(solver, nominal.solverArguments())));
    }
    for (Map.Entry<String, Map<String, String>> given : nominal.analyses().entrySet()) {
      Element blamed =
          study.getAnalyses().stream()
              .filter(choice -> choice.getId().equals(given.getKey()))
              .<Element>map(choice -> choice)
              .findFirst()
              .orElse(study);
      text.append(
          at(
              blamed,
              () ->
                  files.fingerprint(
                      simulator.analyses().find(given.getKey()).get(), given.getValue())));
    }
    return text.toString();
  }

  private Property assign(Variant variant, String path, String value) throws InputException {
    Property property = Property.find(path, variant, simulator);
    property.set(variant, value);
    if (property instanceof BoardProperty) {
      note(path, value);
    }
    return property;
  }

  private LinkChoice links(@Nullable Layout layout) throws InputException {
    List<LinkChoice.Ends> patterns = new ArrayList<>();
    for (var link : study.getLinks()) {
      LinkChoice.Ends ends =
          new LinkChoice.Ends(
              Objects.requireNonNullElse(link.getSource(), "*"), link.getDetector());
      if (layout == null) {
        throw origin(link).fault("a link needs a board, and the study names none");
      }
      patterns.add(at(link, () -> ends.checked(layout)));
      note(
          "Links",
          ends.source() + " → " + Objects.requireNonNullElse(ends.detector(), "its detectors"));
    }
    if (layout != null && layout.sources().isEmpty()) {
      throw origin(study).fault("board \"" + study.getBoard() + "\" has no source");
    }
    return new LinkChoice(patterns);
  }

  private Table settings(Variant nominal) throws InputException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    Board board = nominal.board();
    if (board != null) {
      rows.add(Table.row("Board", study.getBoard()));
      rows.add(Table.row("Wavelength", board.getWavelength().toString()));
      rows.add(Table.row("Solver", nominal.solver()));
      addParameters(
          "solver",
          simulator.solvers().find(nominal.solver()).get(),
          nominal.solverArguments(),
          rows);
    }
    for (Choice choice : study.getAnalyses()) {
      String id = choice.getId();
      addParameters(
          id,
          simulator.analyses().find(id).get(),
          nominal.analyses().getOrDefault(id, Map.of()),
          rows);
    }
    rows.addAll(settings);
    return new Table(
        "settings",
        "Settings",
        List.of(new Table.Column("name", "Setting", ""), new Table.Column("value", "Value", "")),
        rows);
  }

  private static void addParameters(
      String owner,
      Configurable configurable,
      Map<String, String> given,
      List<List<@Nullable Object>> rows) {
    for (Parameter<?> parameter : configurable.parameters()) {
      rows.add(
          Table.row(
              owner + "." + parameter.name(),
              given.getOrDefault(parameter.name(), parameter.defaultText())));
    }
  }

  /** A checkout with other line ends has the same inputs. */
  private static String text(byte[] file) {
    return new String(file, StandardCharsets.ISO_8859_1).replace("\r", "");
  }
}
