package org.optoboard.rays;

import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** A seeded board with parts of every kind, and other guides laid across it. */
final class RandomBoard {
  private final Random random;
  private final int hand;
  private final Layer layer;
  private final List<Pose> landmarks = new ArrayList<>();
  private int parts;

  private RandomBoard(long seed, int hand, Walls walls) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.hand = hand;
    CrossingLaw law = random.nextInt(8) == 0 ? new CrossingLaw(1.08, -0.87) : null;
    Medium core = Medium.of(1.56, 1.58, random.nextBoolean() ? 0.004 : 0);
    layer = new Layer("top", core, Medium.of(1.535, 1.55, 0.05), 0.06, 0, walls, law);
  }

  /** The board of a seed, placed in a frame; a hand of −1 mirrors it. */
  static Layout of(long seed, Walls walls, Pose frame, int hand) {
    return new RandomBoard(seed, hand, walls).build(frame, 25, 60);
  }

  /** The board of a seed with ideal walls, and with enough rays for their noise not to count. */
  static Layout fine(long seed) {
    return new RandomBoard(seed, 1, Walls.IDEAL).build(Pose.ORIGIN, 180, 360);
  }

  private Layout build(Pose frame, int rings, int spokes) {
    LayoutBuilder board = new LayoutBuilder(WAVELENGTH);
    Launch launch =
        random.nextBoolean()
            ? new Launch.Area(0.05, 0.05, Math.toRadians(13), true, (long) rings * spokes)
            : grid(between(5, 14), rings, spokes);
    board.guide(
        "main",
        layer,
        frame,
        between(0.05, 0.08),
        guide -> {
          guide.source("tx", launch, hand * between(-0.01, 0.01), between(-0.01, 0.01));
          chain(guide, 2);
        });
    List<Pose> targets = List.copyOf(landmarks);
    for (int i = random.nextInt(5); i > 0; i--) {
      Pose target = targets.get(random.nextInt(targets.size()));
      double angle = random.nextBoolean() ? between(-0.25, 0.25) : between(-3.14, 3.14);
      double before = between(0, 2);
      Pose start = target.moved(between(-0.1, 0.4), 0).turned(hand * angle).moved(-before, 0);
      board.guide(
          "other" + i, layer, start, between(0.04, 0.08), g -> chain(g.straight(before), 0));
    }
    return board.build();
  }

  private void chain(GuideBuilder guide, int depth) {
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      landmarks.add(guide.pose());
      addPart(guide.part(++parts));
    }
    if (depth > 0 && random.nextInt(3) == 0) {
      landmarks.add(guide.pose());
      addSplitter(guide.part(++parts), depth);
    } else if (depth > 0 || random.nextInt(5) > 0) {
      guide.detector("rx" + ++parts);
    }
  }

  private void addPart(GuideBuilder guide) {
    switch (random.nextInt(9)) {
      case 0, 1 -> guide.straight(between(0.01, 6));
      case 2, 3 -> guide.arc(between(4, 15), hand * between(-1.2, 1.2));
      case 4 -> guide.arc(between(4, 6), hand * between(3, 6));
      case 5 -> guide.taper(between(0.1, 4), between(0.04, 0.1), random.nextBoolean());
      case 6 -> guide.sBend(hand * between(-1, 1), between(6, 15));
      case 7 ->
          guide.combiner(
              between(8, 20), 0.25, hand > 0 == random.nextBoolean(), f -> f.straight(1));
      default -> guide.optic(Optic.Gap.of(between(0, 0.05), Medium.AIR)).straight(between(0.5, 2));
    }
  }

  /** The arms draw their parts in the same order on a mirrored board. */
  private void addSplitter(GuideBuilder guide, int depth) {
    double radius = between(8, 20);
    double offset = new double[] {0, 0.06, 0.125}[random.nextInt(3)];
    long first = random.nextLong();
    long second = random.nextLong();
    long after = random.nextLong();
    int number = parts;
    List<Pose> known = List.copyOf(landmarks);
    Consumer<GuideBuilder> one = arm -> arm(arm, first, 10 * number + 1000, depth);
    Consumer<GuideBuilder> other = arm -> arm(arm, second, 10 * number + 2000, depth);
    guide.splitter(radius, 0.25, hand * offset, hand > 0 ? one : other, hand > 0 ? other : one);
    random.setSeed(after);
    parts = number;
    landmarks.retainAll(known);
  }

  private void arm(GuideBuilder guide, long seed, int firstPart, int depth) {
    random.setSeed(seed);
    parts = firstPart;
    chain(guide, depth - 1);
  }

  private double between(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }
}
