package org.optoboard.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Named;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.study.Study;

/**
 * What an editor needs to know about a study that is not saved yet. The path is that of its file.
 */
public final class StudyAdvice {
  private static final Set<String> NUMERIC =
      Set.of("Length", "Angle", "Attenuation", "Loss", "EDouble", "EInt", "ELong");

  private StudyAdvice() {}

  /** Throws the first reason for which the study would not start. */
  public static void check(Study study, Path file, Simulator simulator) throws InputException {
    new Planner(study, file, simulator).plan();
  }

  /** The names of the numeric properties that the study can vary. */
  public static List<String> properties(Study study, Path file, Simulator simulator)
      throws InputException {
    Variant variant = new Planner(study, file, simulator).variant();
    List<String> names = new ArrayList<>();
    Board board = variant.board();
    if (board != null) {
      addFields(board, "board", names);
      addParameters("solver", simulator.solvers().find(variant.solver()).get().parameters(), names);
    }
    for (String id : variant.analyses().keySet()) {
      addParameters(id, simulator.analyses().find(id).get().parameters(), names);
    }
    return names;
  }

  /** The keys of the figures of the study's analyses. Finding them takes one simulation. */
  public static List<String> figures(Study study, Path file, Simulator simulator, Progress progress)
      throws InputException {
    Variant variant = new Planner(study, file, simulator).variant();
    AtomicInteger traced = new AtomicInteger();
    Evaluator evaluator =
        new Evaluator(simulator, variant, new LinkChoice(List.of()), new NamedFiles(file));
    return List.copyOf(
        evaluator
            .run(variant, source -> traced.getAndIncrement() < 4, false, 1, progress)
            .axes()
            .keySet());
  }

  private static void addFields(EObject element, String name, List<String> names) {
    for (Field field : Schema.fields(element.eClass())) {
      if (NUMERIC.contains(field.feature().getEType().getName())) {
        names.add(name + "." + field.name());
      }
    }
    if (element instanceof Contributed part) {
      addParameters(name, Contributions.parameters(part), names);
    }
    if (element instanceof Board || (element instanceof Named named && named.getId() != null)) {
      Map<String, Integer> counts = new HashMap<>();
      element
          .eAllContents()
          .forEachRemaining(
              child -> {
                int number = counts.merge(Schema.tag(child), 1, Integer::sum);
                if (child instanceof Named named && named.getId() != null) {
                  if (element instanceof Board) {
                    addFields(child, named.getId(), names);
                  }
                } else if (element.equals(namedOwner(child))) {
                  addFields(
                      child,
                      name + "." + Schema.tag(child) + (number > 1 ? "[" + number + "]" : ""),
                      names);
                }
              });
    }
  }

  private static @Nullable EObject namedOwner(EObject element) {
    EObject owner = element.eContainer();
    return owner == null || (owner instanceof Named named && named.getId() != null)
        ? owner
        : namedOwner(owner);
  }

  private static void addParameters(
      String owner, List<Parameter<?>> parameters, List<String> names) {
    for (Parameter<?> parameter : parameters) {
      if (Number.class.isAssignableFrom(parameter.type())) {
        names.add(owner + "." + parameter.name());
      }
    }
  }
}
