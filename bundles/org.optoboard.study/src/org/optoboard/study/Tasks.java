package org.optoboard.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Simulator;
import org.optoboard.model.study.Distribution;
import org.optoboard.model.study.Goal;
import org.optoboard.model.study.Scale;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.Tolerance;
import org.optoboard.model.study.Variation;

/** Makes the tasks of a study, and checks their properties and values. */
record Tasks(Planner planner, Variant nominal, Simulator simulator) {
  private static final int MOST_POINTS = 1_000_000;

  List<Task> of(Study study) throws InputException {
    List<Task> tasks = new ArrayList<>();
    for (var sweep : study.getSweeps()) {
      List<Range> ranges = ranges(sweep.getVariations(), "Sweep");
      if (ranges.stream().mapToDouble(Range::steps).reduce(1, (a, b) -> a * b) > MOST_POINTS) {
        throw planner.origin(sweep).fault("a sweep has at most " + MOST_POINTS + " points");
      }
      tasks.add(new Sweep(planner.origin(sweep), ranges, words(sweep.getFigures())));
    }
    for (var optimise : study.getOptimisations()) {
      List<Range> ranges = ranges(optimise.getVariations(), "Optimise");
      tasks.add(
          new Optimisation(
              planner.origin(optimise),
              ranges,
              optimise.getFigure(),
              optimise.getGoal() == Goal.MAX,
              optimise.getEvaluations()));
    }
    for (var monteCarlo : study.getMonteCarlos()) {
      if (monteCarlo.getSamples() > MOST_POINTS) {
        throw planner.origin(monteCarlo).fault("there are at most " + MOST_POINTS + " samples");
      }
      planner.note(
          "Monte Carlo", monteCarlo.getSamples() + " samples, seed " + monteCarlo.getSeed());
      List<MonteCarlo.Tolerance> tolerances = new ArrayList<>();
      for (Tolerance tolerance : monteCarlo.getTolerances()) {
        tolerances.add(planner.at(tolerance, () -> tolerance(tolerance)));
      }
      tasks.add(
          new MonteCarlo(
              planner.origin(monteCarlo),
              tolerances,
              monteCarlo.getSamples(),
              monteCarlo.getSeed(),
              words(monteCarlo.getFigures())));
    }
    return tasks;
  }

  private List<Range> ranges(List<Variation> variations, String kind) throws InputException {
    List<Range> ranges = new ArrayList<>();
    for (Variation variation : variations) {
      ranges.add(planner.at(variation, () -> range(variation)));
      planner.note(
          kind + " " + variation.getProperty(), variation.getFrom() + " to " + variation.getTo());
    }
    return ranges;
  }

  private Range range(Variation variation) throws InputException {
    Amount from = Amount.parse("from", variation.getFrom());
    double to = Amount.valueIn(from.unit(), "to", variation.getTo());
    boolean logarithmic = variation.getScale() == Scale.LOG;
    if (from.value() == to) {
      throw new InputException("from and to are the same");
    } else if (logarithmic && !(from.value() > 0 && to > 0)) {
      throw new InputException("on a log scale, from and to must be above zero");
    }
    Variable variable =
        new Variable(Property.find(variation.getProperty(), nominal, simulator), from.unit());
    variable.set(nominal.copy(), from.value());
    variable.set(nominal.copy(), to);
    return new Range(variable, from.value(), to, variation.getSteps(), logarithmic);
  }

  private MonteCarlo.Tolerance tolerance(Tolerance tolerance) throws InputException {
    Amount spread = Amount.parse("spread", tolerance.getSpread());
    Property property = Property.find(tolerance.getProperty(), nominal, simulator);
    String text = property.text(nominal);
    if (!(spread.value() > 0)) {
      throw new InputException("the spread must be above zero");
    } else if (text == null) {
      throw new InputException(property.path() + " has no value to spread about; give it one");
    }
    Amount given = Amount.parse(property.path(), text);
    String unit =
        spread.unit().isEmpty() && property instanceof ParameterProperty
            ? given.unit()
            : spread.unit();
    double centre = Amount.valueIn(unit, property.path(), text);
    Variable variable = new Variable(property, unit);
    variable.set(nominal.copy(), centre);
    boolean normal = tolerance.getDistribution() == Distribution.NORMAL;
    planner.note(
        "Tolerance of " + property.path(),
        text + (normal ? ", normal with σ = " : ", uniform within ±") + tolerance.getSpread());
    return new MonteCarlo.Tolerance(variable, centre, spread.value(), normal);
  }

  private static List<String> words(@Nullable String text) {
    return text == null
        ? List.of()
        : Pattern.compile("[\\s,]+")
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .distinct()
            .toList();
  }
}
