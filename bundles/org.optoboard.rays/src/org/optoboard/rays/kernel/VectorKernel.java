package org.optoboard.rays.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.optoboard.geometry.Shape;

/**
 * {@link ScalarKernel} with the Vector API. Each loop is a small method of its own, because the
 * compiler keeps vectors in registers only where it inlines every call. The loops run on to the end
 * of the last vector; the lanes beyond the packet's count are never read.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  /** Adding and subtracting this rounds to a whole number. */
  private static final double ROUND = 0x1.8p52;

  private final Kernel steep = new ScalarKernel();
  private final double[] apothems = new double[Packet.CAPACITY];
  private final double[] outers = new double[Packet.CAPACITY];
  private final double[] inners = new double[Packet.CAPACITY];
  private final double[] halfPeriods = new double[Packet.CAPACITY];
  private final double[] phases = new double[Packet.CAPACITY];

  private final double[] chains = new double[CHAINS];

  @Override
  public double totalPower(Packet rays) {
    int end = rays.padded();
    for (int chain = 0; chain < CHAINS; chain += LANES.length()) {
      sumChains(rays.power, chain, end);
    }
    return ScalarKernel.sum(chains);
  }

  private void sumChains(double[] powers, int first, int end) {
    DoubleVector sum = DoubleVector.zero(LANES);
    for (int i = first; i < end; i += CHAINS) {
      sum = sum.add(fromArray(LANES, powers, i));
    }
    sum.intoArray(chains, first);
  }

  @Override
  public void coast(Packet rays, Shape.Straight shape) {
    double length = shape.length();
    double half = shape.width() / 2;
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector slope = fromArray(LANES, rays.slope, i);
      DoubleVector before = fromArray(LANES, rays.offset, i);
      DoubleVector after = slope.mul(length).add(before);
      VectorMask<Double> atWall = after.abs().compare(VectorOperators.GT, half);
      after.blend(before, atWall).intoArray(rays.offset, i);
      slope.mul(slope).add(1.0).sqrt().mul(length).blend(AT_WALL, atWall).intoArray(rays.run, i);
    }
  }

  @Override
  public void straight(Packet rays, Shape.Straight shape, double acceptance) {
    double length = shape.length();
    double width = shape.width();
    double perWidth = 1 / width;
    double limit = acceptance * acceptance;
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector slope = fromArray(LANES, rays.slope, i);
      DoubleVector unfolded = slope.mul(length).add(fromArray(LANES, rays.offset, i));
      DoubleVector reflections = unfolded.mul(perWidth).add(ROUND).sub(ROUND);
      DoubleVector even = reflections.mul(0.5).add(ROUND).sub(ROUND).mul(2.0);
      DoubleVector sign = reflections.sub(even).abs().mul(-2.0).add(1.0);
      DoubleVector secantSquare = slope.mul(slope).add(1.0);
      DoubleVector across = fromArray(LANES, rays.planar, i).mul(slope);
      VectorMask<Double> lost =
          secantSquare
              .mul(limit)
              .lt(across.mul(across))
              .and(reflections.compare(VectorOperators.NE, 0.0));
      fromArray(LANES, rays.power, i).blend(0.0, lost).intoArray(rays.power, i);
      unfolded.sub(reflections.mul(width)).mul(sign).intoArray(rays.offset, i);
      slope.mul(sign).intoArray(rays.slope, i);
      secantSquare.sqrt().mul(length).intoArray(rays.run, i);
    }
  }

  @Override
  public void arc(Packet rays, Shape.Arc shape, double acceptance) {
    double radius = shape.radius();
    double half = shape.width() / 2;
    double ratio = (radius - half) / (radius + half);
    double room = (1 + 0.99 * SmallAngles.LIMIT * SmallAngles.LIMIT) * ratio * ratio - 1;
    if (room <= 0 || rays.holdsSteeperThan(Math.sqrt(room))) {
      steep.arc(rays, shape, acceptance);
      return;
    }
    double outwards = -Math.copySign(1, shape.sweep());
    wallSlopes(rays, outwards, radius, half);
    phaseTangents(rays, outwards);
    atan(halfPeriods, rays.count);
    atan(phases, rays.count);
    fold(rays, outwards, Math.abs(shape.sweep()), acceptance * acceptance);
    tan(phases, rays.count);
    leave(rays, outwards, radius);
  }

  private void wallSlopes(Packet rays, double outwards, double radius, double half) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector offset = fromArray(LANES, rays.offset, i).mul(outwards);
      DoubleVector slope = fromArray(LANES, rays.slope, i);
      DoubleVector square = slope.mul(slope);
      DoubleVector distance = offset.add(radius);
      DoubleVector apothem = distance.div(square.add(1.0).sqrt());
      DoubleVector scale = broadcast(LANES, 1.0).div(apothem.mul(apothem));
      DoubleVector outer = square.sub(offset.sub(half).mul(distance.add(radius + half)).mul(scale));
      DoubleVector inner = square.sub(offset.add(half).mul(distance.add(radius - half)).mul(scale));
      apothem.intoArray(apothems, i);
      outer.blend(ScalarKernel.GRAZING, outer.lt(ScalarKernel.GRAZING)).sqrt().intoArray(outers, i);
      inner.blend(0.0, inner.lt(0.0)).sqrt().intoArray(inners, i);
    }
  }

  private void phaseTangents(Packet rays, double outwards) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector slope = fromArray(LANES, rays.slope, i).mul(outwards);
      DoubleVector outer = fromArray(LANES, outers, i);
      DoubleVector inner = fromArray(LANES, inners, i);
      DoubleVector innerBefore = inner.blend(inner.neg(), slope.lt(0.0));
      DoubleVector lead = slope.sub(innerBefore);
      outer.sub(inner).div(outer.mul(inner).add(1.0)).intoArray(halfPeriods, i);
      lead.div(slope.mul(innerBefore).add(1.0)).intoArray(phases, i);
      lead.intoArray(rays.run, i);
    }
  }

  private void fold(Packet rays, double outwards, double sweep, double limit) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector outer = fromArray(LANES, outers, i);
      DoubleVector inner = fromArray(LANES, inners, i);
      DoubleVector period = fromArray(LANES, halfPeriods, i).mul(2.0);
      DoubleVector phase = fromArray(LANES, phases, i).add(sweep);
      DoubleVector reflections = phase.div(period).add(ROUND).sub(ROUND);
      VectorMask<Double> inwards = fromArray(LANES, rays.slope, i).mul(outwards).lt(0.0);
      DoubleVector steepest =
          DoubleVector.zero(LANES)
              .blend(inner, inwards.and(phase.compare(VectorOperators.GE, 0.0)))
              .blend(outer, reflections.compare(VectorOperators.NE, 0.0));
      DoubleVector across = fromArray(LANES, rays.planar, i).mul(steepest);
      VectorMask<Double> lost = steepest.mul(steepest).add(1.0).mul(limit).lt(across.mul(across));
      fromArray(LANES, rays.power, i).blend(0.0, lost).intoArray(rays.power, i);
      phase.sub(period.mul(reflections)).intoArray(phases, i);
      DoubleVector lead = fromArray(LANES, rays.run, i);
      outer.sub(inner).mul(reflections).mul(2.0).sub(lead).intoArray(rays.run, i);
    }
  }

  private void leave(Packet rays, double outwards, double radius) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector folded = fromArray(LANES, phases, i);
      DoubleVector inner = fromArray(LANES, inners, i);
      DoubleVector apothem = fromArray(LANES, apothems, i);
      DoubleVector innerAfter = inner.blend(inner.neg(), folded.lt(0.0));
      DoubleVector after =
          folded.add(innerAfter).div(broadcast(LANES, 1.0).sub(folded.mul(innerAfter)));
      fromArray(LANES, rays.run, i).add(after.sub(innerAfter)).mul(apothem).intoArray(rays.run, i);
      DoubleVector distance = after.mul(after).add(1.0).sqrt().mul(apothem);
      distance.sub(radius).mul(outwards).intoArray(rays.offset, i);
      after.mul(outwards).intoArray(rays.slope, i);
    }
  }

  private static void atan(double[] values, int count) {
    for (int i = 0; i < count; i += LANES.length()) {
      DoubleVector x = fromArray(LANES, values, i);
      DoubleVector y = x.mul(x);
      DoubleVector p = y.mul(SmallAngles.ATAN_P5).add(SmallAngles.ATAN_P4);
      p = p.mul(y).add(SmallAngles.ATAN_P3).mul(y).add(SmallAngles.ATAN_P2);
      p = p.mul(y).add(SmallAngles.ATAN_P1).mul(y).add(SmallAngles.ATAN_0);
      DoubleVector q = y.mul(SmallAngles.ATAN_Q5).add(SmallAngles.ATAN_Q4);
      q = q.mul(y).add(SmallAngles.ATAN_Q3).mul(y).add(SmallAngles.ATAN_Q2);
      q = q.mul(y).add(SmallAngles.ATAN_Q1).mul(y).add(SmallAngles.ATAN_0);
      x.mul(p).div(q).intoArray(values, i);
    }
  }

  private static void tan(double[] values, int count) {
    for (int i = 0; i < count; i += LANES.length()) {
      DoubleVector x = fromArray(LANES, values, i);
      DoubleVector y = x.mul(x);
      DoubleVector p = y.mul(SmallAngles.TAN_P3).add(SmallAngles.TAN_P2);
      p = p.mul(y).add(SmallAngles.TAN_P1).mul(y).add(SmallAngles.TAN_0);
      DoubleVector q = y.mul(SmallAngles.TAN_Q3).add(SmallAngles.TAN_Q2);
      q = q.mul(y).add(SmallAngles.TAN_Q1).mul(y).add(SmallAngles.TAN_0);
      x.mul(p).div(q).intoArray(values, i);
    }
  }

  @Override
  public void slab(Packet rays, double height, double acceptance, double slowness) {
    double perHeight = 1 / height;
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector path = fromArray(LANES, rays.run, i).div(fromArray(LANES, rays.planar, i));
      DoubleVector rise = fromArray(LANES, rays.rise, i);
      DoubleVector unfolded = rise.mul(path).add(fromArray(LANES, rays.up, i));
      DoubleVector reflections = unfolded.mul(perHeight).add(ROUND).sub(ROUND);
      DoubleVector even = reflections.mul(0.5).add(ROUND).sub(ROUND).mul(2.0);
      DoubleVector sign = reflections.sub(even).abs().mul(-2.0).add(1.0);
      VectorMask<Double> lost =
          rise.abs()
              .compare(VectorOperators.GT, acceptance)
              .and(reflections.compare(VectorOperators.NE, 0.0));
      fromArray(LANES, rays.power, i).blend(0.0, lost).intoArray(rays.power, i);
      unfolded.sub(reflections.mul(height)).mul(sign).intoArray(rays.up, i);
      rise.mul(sign).intoArray(rays.rise, i);
      path.intoArray(rays.run, i);
      fromArray(LANES, rays.delay, i).add(path.mul(slowness)).intoArray(rays.delay, i);
    }
  }

  @Override
  public void absorb(Packet rays, double absorption, double longest) {
    int squarings = ScalarKernel.squarings(absorption * longest);
    growth(rays, Math.scalb(absorption, -squarings));
    for (int s = 0; s < squarings; s++) {
      square(phases, rays.count);
    }
    attenuate(rays);
  }

  private void growth(Packet rays, double scale) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector x = fromArray(LANES, rays.run, i).mul(scale);
      DoubleVector sum = x.mul(1.0 / 40320).add(1.0 / 5040);
      sum = sum.mul(x).add(1.0 / 720).mul(x).add(1.0 / 120).mul(x).add(1.0 / 24);
      sum.mul(x).add(1.0 / 6).mul(x).add(0.5).mul(x).add(1.0).mul(x).add(1.0).intoArray(phases, i);
    }
  }

  private static void square(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= values[i];
    }
  }

  private void attenuate(Packet rays) {
    for (int i = 0; i < rays.count; i += LANES.length()) {
      DoubleVector power = fromArray(LANES, rays.power, i);
      power
          .blend(power.div(fromArray(LANES, phases, i)), power.compare(VectorOperators.GT, 0.0))
          .intoArray(rays.power, i);
    }
  }
}
