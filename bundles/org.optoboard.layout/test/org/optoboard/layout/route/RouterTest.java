package org.optoboard.layout.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.InputException;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Limits;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.Substrate;
import org.optoboard.layout.rules.BendRadiusRule;
import org.optoboard.layout.rules.CrossingAngleRule;
import org.optoboard.layout.rules.KeepOutRule;
import org.optoboard.layout.rules.OutlineRule;
import org.optoboard.layout.rules.SpacingRule;

/** Every route must join its ports and pass the design rules, which share no code with it. */
class RouterTest {
  private static final Layer LAYER = Layer.of("top", Medium.of(1.56), Medium.of(1.54), 0.05);
  private static final double WIDTH = 0.05;
  private static final double PITCH = 0.25;
  private static final OptionalDouble ANY = OptionalDouble.empty();
  private static final Limits LIMITS =
      new Limits(
          OptionalDouble.of(10),
          OptionalDouble.of(0.05),
          OptionalDouble.of(Math.toRadians(30)),
          OptionalDouble.of(1),
          ANY,
          ANY,
          ANY);

  private final List<Consumer<LayoutBuilder>> guides = new ArrayList<>();
  private Substrate substrate = Substrate.UNBOUNDED;

  @Test
  void facingPortsAreJoinedByOneStraight() throws InputException {
    assertEquals(
        List.of(new Shape.Straight(80, 0)), route(Pose.ORIGIN, new Pose(80, 0, 0), 1, List.of()));
  }

  @Test
  void aCornerIsAsShortAsGeometryAllows() throws InputException {
    List<Shape> route = route(Pose.ORIGIN, new Pose(10, 40, Math.PI / 2), 1, List.of());
    assertEquals(5 * Math.PI + 30, route.stream().mapToDouble(Shape::length).sum(), 1e-6);
  }

  @Test
  void portsTooCloseForAnSBendGetALoop() throws InputException {
    List<Shape> route = route(Pose.ORIGIN, new Pose(5, 4, 0), 1, List.of());
    assertTrue(route.stream().mapToDouble(Shape::length).sum() > 20 * Math.PI);
  }

  @Test
  void withoutRoomForThatLoopTheRefusalSaysWhy() {
    substrate = new Substrate(Contour.of(new Box(-10, -8, 20, 12)), List.of(), List.of());
    InputException refusal =
        assertThrows(
            InputException.class, () -> route(Pose.ORIGIN, new Pose(5, 4, 0), 1, List.of()));
    assertTrue(refusal.getMessage().contains("radius 10.000 mm; in the way: the board's edge"));
  }

  @Test
  void aWallOfKeepOutIsNamedAtOnce() {
    substrate = board(new Box(40, -100, 50, 100));
    InputException refusal =
        assertThrows(
            InputException.class, () -> route(Pose.ORIGIN, new Pose(80, 0, 0), 12, List.of()));
    assertTrue(refusal.getMessage().contains("no passage 2.80 mm wide"));
    refusal =
        assertThrows(
            InputException.class, () -> route(Pose.ORIGIN, new Pose(45, 0, 0), 1, List.of()));
    assertTrue(refusal.getMessage().contains("(45.000, 0.000) mm lies in keep-out k"));
  }

  @Test
  void aBusFindsTheGapBetweenKeepOuts() throws InputException {
    substrate = board(new Box(60, -100, 70, 31), new Box(60, 35, 70, 100));
    route(Pose.ORIGIN, new Pose(140, -10, 0), 12, List.of());
  }

  @Test
  void aShallowCrossingIsMadeSteep() throws InputException {
    substrate = board();
    guides.add(b -> b.guide("long", LAYER, new Pose(-18, -20, 0.12), WIDTH, g -> g.straight(177)));
    route(Pose.ORIGIN, new Pose(140, -5, 0), 1, List.of());
    assertEquals(1, crossings());
  }

  @Test
  void fourChannelsInReversedOrderCrossSixTimes() throws InputException {
    List<Pose> waiting = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      waiting.addAll(List.of(new Pose(0, i * PITCH, 0), new Pose(150, (3 - i) * PITCH, Math.PI)));
    }
    while (!waiting.isEmpty()) {
      route(waiting.remove(0), waiting.remove(0).turned(Math.PI), 1, waiting);
    }
    assertEquals(6, crossings());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void routesOnRandomBoardsAreLegal(int seed) throws InputException {
    Random random = new Random(seed);
    double x = 45 + 30 * random.nextDouble();
    double y = 40 * random.nextDouble() - 30;
    substrate = board(new Box(x, y, x + 15, y + 25));
    List<Integer> order = new ArrayList<>(List.of(-1, 0, 1));
    Collections.shuffle(order, random);
    for (int i = 0; i < 3; i++) {
      Pose from = new Pose(0, 30.0 * (i - 1), random.nextDouble() - 0.5);
      Pose to = new Pose(140, 30.0 * order.get(i), random.nextDouble() - 0.5);
      route(from, to, random.nextBoolean() ? 1 : 12, List.of());
    }
  }

  private static Substrate board(Box... keepOuts) {
    return new Substrate(
        Contour.of(new Box(-20, -70, 160, 70)),
        List.of(Contour.circle(new Point(110, 5), 4)),
        Arrays.stream(keepOuts)
            .map(box -> new Substrate.KeepOut("k", null, Contour.of(box)))
            .toList());
  }

  /** Routes, lays the channels along the route, and checks the board. */
  private List<Shape> route(Pose from, Pose to, int channels, List<Pose> reserved)
      throws InputException {
    Net net = new Net(LAYER, from, to, WIDTH, (channels - 1) * PITCH, 8, reserved);
    List<Shape> route = Router.route(layout(), net, Progress.NONE);
    for (int channel = 0; channel < channels; channel++) {
      double lane = channel * PITCH - net.span() / 2;
      String id = "w" + guides.size();
      guides.add(
          b -> b.guide(id, LAYER, from.moved(0, lane), WIDTH, g -> follow(g, route, lane, to)));
    }
    Layout routed = layout();
    List<String> findings = new ArrayList<>();
    for (LayoutRule rule :
        List.of(
            new BendRadiusRule(),
            new SpacingRule(),
            new CrossingAngleRule(),
            new OutlineRule(),
            new KeepOutRule())) {
      rule.check(routed, (site, place, message) -> findings.add(message), Progress.NONE);
    }
    assertEquals(List.of(), findings);
    return route;
  }

  private static void follow(GuideBuilder guide, List<Shape> route, double lane, Pose to) {
    for (Shape shape : route) {
      if (shape instanceof Shape.Arc arc) {
        guide.arc(arc.radius() - Math.signum(arc.sweep()) * lane, arc.sweep());
      } else {
        guide.straight(shape.length());
      }
    }
    assertEquals(0, guide.pose().point().distance(to.point(0, lane)), 1e-5);
    assertEquals(0, Math.IEEEremainder(guide.pose().heading() - to.heading(), 2 * Math.PI), 1e-6);
  }

  private Layout layout() {
    LayoutBuilder builder = new LayoutBuilder(850e-6).limits(LIMITS).substrate(substrate);
    guides.forEach(guide -> guide.accept(builder));
    return builder.build();
  }

  private int crossings() {
    Layout layout = layout();
    return layout.pieces().stream().mapToInt(piece -> layout.crossings(piece).size()).sum() / 2;
  }
}
