package org.optoboard.layout.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Ribbon;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.Substrate;

class RulesTest {
  private static final Contour SQUARE = Contour.of(new Box(0, 0, 100, 100));

  @Test
  void aTightBendIsFoundOnceAtItsMiddle() {
    Boards board =
        new Boards().guide(0, 0, 0, g -> g.part(1).arc(8, 1).part(2).sBend(1, 7.9).part(3));
    assertEquals(
        List.of("w1 bends with a radius of 7.9 mm; the least allowed is 8 mm"),
        board.messages(new BendRadiusRule()));

    Boards halfTurn = new Boards().guide(0, 0, 0, g -> g.arc(5, Math.PI));
    assertEquals(
        0, halfTurn.check(new BendRadiusRule()).get(0).place().distance(new Point(5, 5)), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "19.9, 1", "160, 0", "168, 1", "90, 0"})
  void crossingAnglesAreAcute(double degrees, int expected) {
    Pose start = new Pose(10, 0, Math.toRadians(degrees)).moved(-5, 0);
    Boards board =
        new Boards().guide(0, 0, 0, g -> g.straight(20)).guide(start, g -> g.straight(10));
    List<Boards.Found> found = board.check(new CrossingAngleRule());
    assertEquals(expected, found.size());
    found.forEach(each -> assertEquals(0, each.place().distance(new Point(10, 0)), 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1.025, 80, ''",
    "10, 1.02, 80, w1 comes nearer to an edge of the board than 1 mm",
    "10, 20, 95, w1 leaves the board",
    "0, 20, 100, ''",
    "0, 0.5, 100, w1 comes nearer to an edge of the board than 1 mm",
    "10, 50, 80, w1 leaves the board",
    "10, 52.5, 80, w1 comes nearer to an edge of the board than 1 mm",
    "10, 53.025, 80, ''"
  })
  void coresKeepClearOfEdgesAndHolesUnlessTheyEndThere(
      double x, double y, double length, String expected) {
    Boards board = new Boards().guide(x, y, 0, g -> g.straight(length / 2).straight(length / 2));
    board.builder.substrate(
        new Substrate(SQUARE, List.of(Contour.circle(new Point(50, 50), 2)), List.of()));
    assertEquals(expected, String.join("|", board.messages(new OutlineRule())));
  }

  @ParameterizedTest
  @CsvSource({"15, top, 1", "15, , 1", "15, bottom, 0", "9.975, top, 0", "9.98, top, 1"})
  void keepOutsHoldForTheirLayer(double y, String layer, int expected) {
    Boards board = new Boards().guide(0, y, 0, g -> g.straight(15).straight(15));
    Substrate.KeepOut socket =
        new Substrate.KeepOut("socket", layer, Contour.of(new Box(10, 10, 20, 20)));
    board.builder.substrate(new Substrate(null, List.of(), List.of(socket)));
    assertEquals(
        Collections.nCopies(expected, "w1 enters keep-out socket"),
        board.messages(new KeepOutRule()));
  }

  @Test
  void endsAreOpenUnlessTheyAreClosedOrButted() {
    Boards board =
        new Boards()
            .guide(0, 0, 0, g -> g.source("tx", Boards.LAUNCH).straight(5))
            .guide(5, 0, 0, g -> g.straight(5))
            .guide(10.5, 0, 0, g -> g.straight(5).detector("rx"));
    assertEquals(
        List.of("w2 ends without a detector", "w3 has an input without a source"),
        board.messages(new OpenEndRule()));
  }

  @ParameterizedTest
  @CsvSource({"0.055, 0, 0", "0.056, 0, 1", "0.04, 0, 1", "0.05, 0.003, 1"})
  void stepsCountWidthAndOffset(double width, double offset, int expected) {
    Boards board = new Boards().guide(0, 0, 0, g -> g.straight(5));
    board.builder.guide("next", Boards.TOP, new Pose(5, offset, 0), width, g -> g.straight(5));
    assertEquals(expected, board.check(new WidthStepRule()).size());
  }

  /** Concentric quarter turns differ by the pitch times π/2. */
  @Test
  void aBusAroundACornerIsMismatched() {
    Boards board =
        new Boards()
            .guide(0, 0.25, 0, g -> g.arc(10, Boards.QUARTER))
            .guide(0, 0, 0, g -> g.arc(10.25, Boards.QUARTER));
    assertEquals(List.of(), board.messages(new LengthMismatchRule()));
    board.builder.ribbon(new Ribbon("bus", List.of("w1", "w2")));
    assertEquals(
        List.of("w1 is 392.7 µm shorter than w2; the most allowed is 10 µm"),
        board.messages(new LengthMismatchRule()));
  }

  @Test
  void theLossBudgetIgnoresCrosstalkAndNoticesDarkness() {
    Boards board = new Boards();
    for (int i = 0; i < 3; i++) {
      int number = i;
      board.guide(
          0, i, 0, g -> g.source("tx" + number, Boards.LAUNCH).straight(5).detector("rx" + number));
    }
    Layout layout = board.builder.build();
    List<SourceResult> sources =
        List.of(result(layout, 0, 0.6, 0.001), result(layout, 1, 0, 0.1), result(layout, 2));
    List<String> messages = new ArrayList<>();
    new LossBudgetRule().check(layout, sources, (site, place, message) -> messages.add(message));
    assertEquals(
        List.of("tx1 to rx1 loses 10 dB; the most allowed is 3 dB", "no light of tx2 reaches rx2"),
        messages);
  }

  /** A source's result, from the share of its light at each detector. */
  private static SourceResult result(Layout layout, int number, double... shares) {
    Source source = layout.sources().get(number);
    List<LinkResult> links = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 0) {
        PowerBudget budget =
            new PowerBudget(shares[i], Map.of(Loss.COUPLING, 1 - shares[i]), List.of());
        links.add(
            new LinkResult(source, layout.detectors().get(i), budget, "", Map.of(), List.of()));
      }
    }
    return new SourceResult(source, links, List.of(), null);
  }
}
