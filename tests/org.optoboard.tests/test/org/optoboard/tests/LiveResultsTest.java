package org.optoboard.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.Ledger.Standing;
import org.optoboard.engine.live.LiveResults;
import org.optoboard.engine.live.LiveSimulation;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

class LiveResultsTest {
  private static final Layer LAYER = Layer.of("top", Medium.of(1.56), Medium.of(1.54), 0.05);
  private static final Launch LAUNCH = new Launch.Area(0.05, 0.05, 0.15, false, 512);
  private static final Simulator SIMULATOR = Simulator.installed();

  /** A straight, a bend and a straight, from a source to a detector. */
  private record Guide(String id, Pose start, double length, double sweep) {}

  private static Layout board(Layer layer, Guide... guides) {
    LayoutBuilder builder = new LayoutBuilder(850e-6);
    for (Guide guide : guides) {
      builder.guide(
          guide.id(),
          layer,
          guide.start(),
          0.05,
          parts ->
              parts
                  .source(guide.id(), LAUNCH)
                  .straight(guide.length())
                  .arc(10, guide.sweep())
                  .straight(3)
                  .detector(guide.id() + "-rx"));
    }
    return builder.build();
  }

  private static Guide along(String id, double y, double length) {
    return new Guide(id, new Pose(0, y, 0), length, 0.1);
  }

  private static Guide across(double x) {
    return new Guide("across", new Pose(x, -5, Math.PI / 2), 10, 0.1);
  }

  private static Ledger solved(Layout layout) throws InputException {
    Simulation all = SIMULATOR.simulate(layout, SIMULATOR.request(), Progress.NONE);
    return Ledger.of(layout).with(all.sources());
  }

  @Test
  void anEditLeavesOtherGuidesFresh() throws InputException {
    Ledger ledger =
        solved(board(LAYER, along("a", 0, 20), along("b", 0.25, 20), along("c", 30, 20)))
            .after(board(LAYER, along("new", -30, 5), along("a", 0, 25), along("b", 0.25, 20)));
    assertEquals(List.of("new", "a"), ledger.sources(Standing.EDITED));
    assertEquals(List.of("b"), ledger.sources(Standing.FRESH));
  }

  @Test
  void aCrossingThatComesOrGoesDisturbsTheGuideThatIsCrossed() throws InputException {
    Layout apart = board(LAYER, along("a", 0, 20), along("b", 30, 20), across(-10));
    Layout crossed = board(LAYER, along("a", 0, 20), along("b", 30, 20), across(10));
    for (Ledger ledger : List.of(solved(apart).after(crossed), solved(crossed).after(apart))) {
      assertEquals(List.of("across"), ledger.sources(Standing.EDITED));
      assertEquals(List.of("a"), ledger.sources(Standing.DISTURBED));
      assertEquals(List.of("b"), ledger.sources(Standing.FRESH));
    }
  }

  @Test
  void aChangeOfMaterialMakesEverythingStale() throws InputException {
    Layer other = Layer.of("top", Medium.of(1.57), Medium.of(1.54), 0.05);
    Ledger ledger = solved(board(LAYER, along("a", 0, 20))).after(board(other, along("a", 0, 20)));
    assertEquals(List.of("a"), ledger.sources(Standing.EDITED));
  }

  /** The expected values come from solving the whole edited board. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatCountsAsFreshAfterARandomEditIsRight(boolean measuredCrossings) throws InputException {
    CrossingLaw law = measuredCrossings ? new CrossingLaw(1, -0.9) : null;
    Layer layer = new Layer("top", LAYER.core(), LAYER.cladding(), 0.05, 0, Walls.IDEAL, law);
    Random random = new Random(11);
    Guide[] guides = new Guide[7];
    Arrays.setAll(guides, i -> randomGuide("g" + i, random));
    Ledger ledger = solved(board(layer, guides));
    int kept = 0;
    int disturbed = 0;
    for (int edit = 0; edit < 30; edit++) {
      int which = random.nextInt(guides.length);
      guides[which] = randomGuide("g" + which, random);
      Ledger carried = ledger.after(board(layer, guides));
      ledger = solved(carried.layout());
      Map<String, List<PowerBudget>> expected = budgets(ledger);
      budgets(carried).forEach((source, old) -> assertEquals(expected.get(source), old, source));
      kept += carried.sources(Standing.FRESH).size();
      disturbed += carried.sources(Standing.DISTURBED).size();
    }
    assertTrue(kept > 30 && disturbed > 30, kept + " kept, " + disturbed + " disturbed");
  }

  private static Guide randomGuide(String id, Random random) {
    Pose start = new Pose(random.nextDouble(25), random.nextDouble(25), random.nextDouble(7));
    return new Guide(id, start, random.nextDouble(5, 20), random.nextDouble(-1, 1));
  }

  private static Map<String, List<PowerBudget>> budgets(Ledger ledger) {
    return ledger.freshResults().stream()
        .collect(
            Collectors.toMap(
                result -> result.source().id(),
                result -> result.links().stream().map(LinkResult::budget).toList()));
  }

  @Test
  void theLossesOfAGuidesPiecesAddUpToThatOfItsLink() throws InputException {
    Ledger ledger =
        solved(board(LAYER, along("a", 0, 20), new Guide("b", new Pose(0, 9, 0), 5, 1)));
    double[] pieces =
        ledger.losses().stream().skip(3).mapToDouble(Ledger.PieceLoss::lossDb).toArray();
    double link = ledger.freshResults().get(1).links().get(0).figure("lossDb").orElseThrow();
    assertEquals(3, pieces.length);
    assertTrue(pieces[1] > 0.1);
    assertEquals(link, Arrays.stream(pieces).sum(), 1e-9);
  }

  @Test
  @Timeout(60)
  void inTheBackgroundOnlyStaleSourcesAreSolvedAgain() throws InterruptedException {
    BlockingQueue<LiveResults> idle = new LinkedBlockingQueue<>();
    List<Throwable> faults = new CopyOnWriteArrayList<>();
    Layout first = board(LAYER, along("a", 0, 20), along("b", 30, 20));
    Layout second = board(LAYER, along("a", 0, 40), along("b", 30, 20));
    Consumer<LiveResults> listener =
        results -> Stream.of(results).filter(r -> r.progress().isEmpty()).forEach(idle::add);
    try (LiveSimulation live =
        new LiveSimulation(SIMULATOR, Checker.installed(), first, listener, faults::add)) {
      live.update(first, SIMULATOR.request());
      List<SourceResult> before = idle.take().ledger().freshResults();

      live.mark(second, SIMULATOR.request());
      assertEquals(List.of("a"), idle.take().ledger().sources(Standing.EDITED));

      live.update(second, SIMULATOR.request());
      List<SourceResult> after = idle.take().ledger().freshResults();
      assertEquals(44, after.get(0).links().get(0).budget().length(), 1e-9);
      assertSame(before.get(1), after.get(1));

      live.update(second, SIMULATOR.request().withSolver("absent", Map.of()));
      LiveResults failed = idle.take();
      assertTrue(failed.problem().contains("absent"));
      assertEquals(List.of(), failed.ledger().freshResults());
    }
    assertEquals(List.of(), faults);
  }
}
