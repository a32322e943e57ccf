package org.optoboard.rays.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Shape;

/** The two kernels against each other, and their functions against the library's. */
class KernelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 100, Packet.CAPACITY})
  void theTwinsGiveTheSameBits(int count) {
    List<Packet> packets = new ArrayList<>();
    List<Double> totals = new ArrayList<>();
    for (Kernel kernel : List.of(new ScalarKernel(), Kernels.vector().orElseThrow())) {
      Random random = new Random(count);
      Packet rays = rays(random, count);
      for (int cell = 0; cell < 12; cell++) {
        double radius = cell == 11 ? 0.3 : 5 + 20 * random.nextDouble();
        kernel.straight(rays, new Shape.Straight(30 * random.nextDouble(), 0.07), 0.2);
        kernel.slab(rays, 0.05, 0.2, 5.2);
        kernel.arc(
            rays,
            new Shape.Arc(radius, random.nextGaussian() / (1 + cell * cell * cell), 0.07),
            0.2);
        kernel.slab(rays, 0.05, 0.2, 5.2);
        kernel.absorb(rays, 0.01 * random.nextDouble(), 200);
        kernel.coast(rays, new Shape.Straight(0.1, 0.07));
      }
      totals.add(kernel.totalPower(rays));
      rays.compact();
      packets.add(rays);
    }
    Packet scalar = packets.get(0);
    Packet vector = packets.get(1);
    assertEquals(scalar.count, vector.count);
    assertEquals(totals.get(0), totals.get(1));
    assertEquals(Arrays.stream(scalar.power, 0, scalar.count).sum(), totals.get(0), 1e-12);
    assertTrue(scalar.count > count / 4);
    List<Function<Packet, double[]>> fields =
        List.of(p -> p.offset, p -> p.slope, p -> p.up, p -> p.rise, p -> p.delay, p -> p.power);
    for (Function<Packet, double[]> field : fields) {
      assertArrayEquals(
          Arrays.copyOf(field.apply(scalar), scalar.count),
          Arrays.copyOf(field.apply(vector), vector.count));
    }
  }

  @Test
  void theRationalFormsMatchTheLibrary() {
    for (double x = -1.2; x < 1.2; x += 0.001) {
      assertEquals(Math.atan(x), SmallAngles.atan(x), 2e-14);
      assertEquals(Math.tan(x), SmallAngles.tan(x), 2e-14);
    }
  }

  /** The closed form's count of outer reflections alone would let this ray pass. */
  @Test
  void aRayThatMeetsOnlyTheInnerWallCanBeLostThere() {
    for (Kernel kernel : List.of(new ScalarKernel(), Kernels.vector().orElseThrow())) {
      Packet rays = new Packet(false);
      rays.count = 2;
      Arrays.fill(rays.power, 1);
      rays.slope[0] = 0.3;
      rays.slope[1] = 0.15;
      kernel.arc(rays, new Shape.Arc(10, 0.03, 0.07), 0.16);
      assertArrayEquals(new double[] {0, 1}, Arrays.copyOf(rays.power, 2));
    }
  }

  private static Packet rays(Random random, int count) {
    RayBlock block = new RayBlock(count);
    block.count = count;
    for (int i = 0; i < count; i++) {
      double spread = 0.5 * i / count + 0.01;
      block.left[i] = 0.07 * (random.nextDouble() - 0.5);
      block.up[i] = 0.05 * (random.nextDouble() - 0.5);
      block.towardsLeft[i] = spread * (random.nextDouble() - 0.5);
      block.towardsUp[i] = spread * (random.nextDouble() - 0.5);
      block.power[i] = 1;
    }
    Packet rays = new Packet(false);
    rays.load(block);
    return rays;
  }
}
