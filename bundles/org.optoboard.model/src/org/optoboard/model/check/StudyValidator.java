package org.optoboard.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Parameter;
import org.optoboard.model.study.Choice;
import org.optoboard.model.study.Limit;
import org.optoboard.model.study.MonteCarlo;
import org.optoboard.model.study.Optimisation;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.Sweep;
import org.optoboard.model.study.Target;

/** Checks the form of a study. Whether the things that it names exist is found when it is run. */
public final class StudyValidator {
  private StudyValidator() {}

  /** Finds the first reason why a study could not be read back. */
  public static void check(Study study) throws InvalidBoardException {
    checkTree(study, study);
    requireDistinct(study.getAnalyses(), "id", Named::getId);
    requireDistinct(study.getAssignments(), "property", Target::getProperty);
  }

  private static void checkTree(Element element, Study study) throws InvalidBoardException {
    BoardValidator.checkFields(element, study);
    for (EObject child : element.eContents()) {
      checkTree((Element) child, study);
    }
    if (element instanceof Choice choice) {
      requireDistinct(choice.getParameters(), "name", Parameter::getName);
    } else if (element instanceof Limit limit) {
      require(limit.isSetMin() || limit.isSetMax(), limit, "it needs 'min' or 'max'");
      require(
          !limit.isSetMin() || !limit.isSetMax() || limit.getMin() <= limit.getMax(),
          limit,
          "'min' exceeds 'max'");
    } else if (element instanceof Sweep sweep) {
      require(sweep.getVariations().size() <= 2, sweep, "a sweep varies at most two properties");
      requireTargets(sweep, sweep.getVariations(), "vary");
    } else if (element instanceof Optimisation optimisation) {
      requireTargets(optimisation, optimisation.getVariations(), "vary");
    } else if (element instanceof MonteCarlo monteCarlo) {
      requireTargets(monteCarlo, monteCarlo.getTolerances(), "tolerance");
    }
  }

  private static void requireTargets(Element owner, List<? extends Target> targets, String tag)
      throws InvalidBoardException {
    require(!targets.isEmpty(), owner, "it needs a <" + tag + ">");
    requireDistinct(targets, "property", Target::getProperty);
  }

  static <T extends Element> void requireDistinct(
      List<T> elements, String attribute, Function<? super T, String> key)
      throws InvalidBoardException {
    Set<String> seen = new HashSet<>();
    for (T element : elements) {
      if (!seen.add(key.apply(element))) {
        throw new InvalidBoardException(element, attribute, "it is given twice");
      }
    }
  }

  private static void require(boolean holds, Element element, String reason)
      throws InvalidBoardException {
    if (!holds) {
      throw new InvalidBoardException(element, null, reason);
    }
  }
}
