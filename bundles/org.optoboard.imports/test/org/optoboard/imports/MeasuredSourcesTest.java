package org.optoboard.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Ray;
import org.optoboard.imports.light.FarFieldSource;
import org.optoboard.imports.light.RayFileSource;

class MeasuredSourcesTest {
  private static final int RAYS = 4000;

  @TempDir Path folder;

  private List<Ray> emit(LightSource source, String file, double index) throws InputException {
    Launch.Sampled launch =
        (Launch.Sampled)
            source.launch(Fixtures.arguments(source, "file=" + file), new Folder(folder));
    return IntStream.range(0, RAYS)
        .mapToObj(
            i -> {
              Ray ray = new Ray();
              launch.sampler().sample(new double[] {(i + 0.5) / RAYS, 0.1, 0.5, 0.5}, index, ray);
              return ray;
            })
        .toList();
  }

  /**
   * A hundred rays in metres from z = −1 µm; those of the second half carry three times the flux.
   */
  private static byte[] sortedRays(int floats) {
    ByteBuffer bytes = ByteBuffer.allocate(208 + 100 * 4 * floats).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(0, 1010).putInt(4, 100).putInt(192, floats == 8 ? 2 : 0);
    for (int i = 0; i < 100; i++) {
      float[] ray = {
        1e-5f, 0, -1e-6f, 0, i < 50 ? 0 : 0.6f, i < 50 ? 1 : 0.8f, i < 50 ? 1 : 3, 0.85f
      };
      bytes.position(208 + 4 * floats * i).asFloatBuffer().put(ray, 0, floats);
    }
    return bytes.array();
  }

  @Test
  void aLambertianTableEnclosesTheSquareOfTheSine() throws Exception {
    Files.writeString(
        folder.resolve("f.csv"),
        "Scan of laser,7\nintensity,angle (deg),note\n"
            + IntStream.rangeClosed(-90, 90)
                .mapToObj(angle -> Math.cos(Math.toRadians(angle)) + "," + angle + ",x\n")
                .collect(Collectors.joining()));
    long within =
        emit(new FarFieldSource(), "f.csv", 1.5).stream()
            .filter(ray -> 1.5 * Math.hypot(ray.towardsLeft, ray.towardsUp) < 0.5)
            .count();
    assertEquals(0.25, (double) within / RAYS, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8})
  void aSortedRayFileIsSampledByFluxFromEndToEnd(int floats) throws Exception {
    Files.write(folder.resolve("r.dat"), sortedRays(floats));
    List<Ray> tilted =
        emit(new RayFileSource(), "r.dat", 1.5).stream().filter(ray -> ray.towardsUp > 0).toList();
    assertEquals(0.75 * RAYS, tilted.size());
    assertEquals(0.4, tilted.get(0).towardsUp, 1e-7);
    assertEquals(0.01, tilted.get(0).left, 1e-8);
    assertEquals(0.00075, tilted.get(0).up, 1e-9);
  }

  @Test
  void damagedFilesGiveRaysOrAMessage() throws Exception {
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      boolean binary = round % 2 == 0;
      byte[] bytes =
          binary ? sortedRays(7) : "angle;I\n0;1\n10;0,5\n20;0\n".getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(Math.min(300, bytes.length))] = (byte) random.nextInt();
      Files.write(folder.resolve("f" + round), bytes);
      try {
        assertTrue(
            emit(binary ? new RayFileSource() : new FarFieldSource(), "f" + round, 1).stream()
                .allMatch(Ray::isPhysical));
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 50, "refused " + refused);
  }

  /** Surroundings of which these sources need only the folder. */
  private record Folder(Path path) implements Surroundings {
    @Override
    public double wavelength() {
      return 850e-6;
    }

    @Override
    public double width() {
      return 0.05;
    }

    @Override
    public Layer layer() {
      return layer("only");
    }

    @Override
    public Layer layer(String id) {
      return Layer.of(id, material("core"), Medium.AIR, 0.05);
    }

    @Override
    public Medium material(String id) {
      return Medium.of(1.5);
    }

    @Override
    public Path file(String name) {
      return path.resolve(name);
    }
  }
}
