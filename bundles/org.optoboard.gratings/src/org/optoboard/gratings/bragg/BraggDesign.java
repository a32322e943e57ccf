package org.optoboard.gratings.bragg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Bessel;
import org.optoboard.waves.Complex;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Film;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;
import org.optoboard.waves.Roots;

/** Three claddings for least loss, side by side: quarter-wave, field-node and optimised. */
public final class BraggDesign implements StandaloneAnalysis {
  private static final Parameter<Complex> HIGH =
      Inputs.complexIndex("high", "4.6", "Index of the first ring, the third, and so on.");
  private static final Parameter<Complex> LOW =
      Inputs.complexIndex("low", "1.6", "Index of the rings between.");
  private static final Parameter<String> TARGET =
      Parameter.choice("mode", List.of("TE0,1", "HE1,1"), "The mode whose loss is to be least.");
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", 1, 1, 20, "The rings are 2·order − 1 quarter waves thick.");
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "Of the global search.");

  /** How far, in quarter waves, the search may take a ring from its start. */
  private static final double FREEDOM = 0.6;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        BraggFibre.WAVELENGTH,
        BraggFibre.CORE,
        BraggFibre.RADIUS,
        HIGH,
        LOW,
        BraggFibre.COUNT,
        BraggFibre.OUTER,
        TARGET,
        ORDER,
        SEED);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    RingFibre bare = BraggFibre.fibre(arguments, List.of());
    FibreMode name = FibreMode.parse(arguments.get(TARGET));
    Complex u = Complex.of(Bessel.zeros(name.isHybrid() ? 0 : 1, 0)[0]);
    List<Complex> indices = List.of(arguments.get(HIGH), arguments.get(LOW));
    double[] kappas =
        indices.stream()
            .mapToDouble(index -> Math.sqrt(bare.square(Complex.of(index.re()), u).re()))
            .toArray();
    int count = arguments.get(BraggFibre.COUNT);
    if (u.re() >= bare.u(0) || !(kappas[0] > 0 && kappas[1] > 0) || count == 0) {
      throw new InputException(
          "a design needs rings, a core that is wide enough for "
              + name
              + ", and high and low above that mode's index");
    }
    int quarters = 2 * arguments.get(ORDER) - 1;
    Function<double[], RingFibre> periodic =
        change ->
            bare.with(
                Film.repeated(
                    IntStream.range(0, 2)
                        .mapToObj(
                            i ->
                                new Film(
                                    indices.get(i),
                                    (quarters + change[i]) * Math.PI / 2 / kappas[i]))
                        .toList(),
                    count));
    Map<String, RingFibre> designs = new LinkedHashMap<>();
    designs.put("quarter-wave", BraggFibre.fibre(arguments, periodic.apply(new double[2]).rings()));
    designs.put(
        "field-node",
        bare.with(nodeRings(bare.radius(), indices, kappas, count, quarters, name.isHybrid())));
    Optional<BraggMode> start = BraggMode.find(periodic.apply(new double[2]), name, progress);
    start.ifPresent(
        mode ->
            designs.put(
                "optimised",
                periodic.apply(optimise(periodic, mode, arguments.get(SEED), progress))));
    return describe(designs, name, progress)
        .figure("nEffEstimate", "First estimate of the index", "", bare.index(u).re())
        .build();
  }

  /**
   * Puts a zero of J₁'s and of J₀'s kind on the interfaces in turn, so that no power flows there.
   */
  private static List<Film> nodeRings(
      double coreRadius,
      List<Complex> indices,
      double[] kappas,
      int count,
      int quarters,
      boolean hybrid) {
    List<Film> rings = new ArrayList<>();
    double radius = coreRadius;
    for (int i = 0; i < count; i++) {
      double kappa = kappas[i % 2];
      int inner = hybrid ? i % 2 : 1 - i % 2;
      double from = kappa * radius;
      Complex atStart = ComplexBessel.hankel(inner, Complex.of(from)).value().conjugate();
      double phase =
          Roots.between(
              (quarters - 0.95) * Math.PI / 2,
              (quarters + 0.95) * Math.PI / 2,
              x ->
                  ComplexBessel.hankel(1 - inner, Complex.of(from + x))
                      .value()
                      .times(atStart)
                      .im());
      rings.add(new Film(indices.get(i % 2), phase / kappa));
      radius += phase / kappa;
    }
    return rings;
  }

  /** CMA-ES over one pair of thicknesses, and then BOBYQA. The best point of either is kept. */
  private static double[] optimise(
      Function<double[], RingFibre> periodic, BraggMode start, int seed, Progress progress) {
    double share = start.field().coreShare();
    double[] best = {0, 0, cost(start)};
    ObjectiveFunction objective =
        new ObjectiveFunction(
            change -> {
              progress.check();
              Optional<BraggMode> mode =
                  BraggMode.near(periodic.apply(change), start.name(), start.u(), 1);
              double cost = mode.map(BraggDesign::cost).orElse(0.0);
              if (cost < best[2]) {
                if (mode.orElseThrow().field().coreShare() < share / 2) {
                  return 0;
                }
                System.arraycopy(new double[] {change[0], change[1], cost}, 0, best, 0, 3);
              }
              return cost;
            });
    SimpleBounds bounds =
        new SimpleBounds(new double[] {-FREEDOM, -FREEDOM}, new double[] {FREEDOM, FREEDOM});
    new CMAESOptimizer(
            15, Double.NEGATIVE_INFINITY, true, 0, 10, new MersenneTwister(seed), false, null)
        .optimize(
            MaxEval.unlimited(),
            objective,
            GoalType.MINIMIZE,
            new InitialGuess(new double[2]),
            bounds,
            new CMAESOptimizer.Sigma(new double[] {0.3, 0.3}),
            new CMAESOptimizer.PopulationSize(12));
    try {
      new BOBYQAOptimizer(6, 0.02, 1e-5)
          .optimize(
              new MaxEval(200),
              objective,
              GoalType.MINIMIZE,
              new InitialGuess(Arrays.copyOf(best, 2)),
              bounds);
    } catch (MathIllegalStateException flat) {
      // On a minimum that is flat to rounding, the best point so far is the answer.
    }
    return Arrays.copyOf(best, 2);
  }

  private static double cost(BraggMode mode) {
    return Math.log(Math.max(BraggMode.RESOLUTION, mode.index().im()));
  }

  private static Result.Builder describe(
      Map<String, RingFibre> designs, FibreMode name, Progress progress) {
    Result.Builder result = Result.builder();
    List<List<@Nullable Object>> losses = new ArrayList<>();
    List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("ring", "Ring", "")));
    List<List<@Nullable Object>> rings = new ArrayList<>();
    designs.forEach(
        (design, fibre) -> {
          Optional<BraggMode> mode = BraggMode.find(fibre, name, progress);
          losses.add(
              Table.row(
                  design,
                  mode.map(m -> m.index().re()).orElse(null),
                  mode.map(BraggMode::imaginary).orElse(null),
                  mode.map(BraggMode::lossDbPerKm).orElse(null)));
          if (mode.isEmpty() || mode.get().imaginary().isEmpty()) {
            result.warning(
                mode.isEmpty()
                    ? "no " + name + " was found in the " + design + " design"
                    : "the loss of the " + design + " design is below what doubles resolve");
          }
          columns.add(
              new Table.Column(design.replace("-w", "W").replace("-n", "N") + "Nm", design, "nm"));
          for (int i = 0; i < fibre.rings().size(); i++) {
            if (rings.size() == i) {
              rings.add(new ArrayList<>(List.of(i + 1)));
            }
            rings.get(i).add(1000 * fibre.rings().get(i).thickness());
          }
        });
    return result
        .table(
            new Table(
                "designs",
                "Designs",
                List.of(
                    new Table.Column("design", "Design", ""),
                    Outputs.INDEX,
                    Outputs.IMAGINARY,
                    BraggFibre.LOSS),
                losses))
        .table(new Table("rings", "Thickness of each ring", columns, rings));
  }
}
