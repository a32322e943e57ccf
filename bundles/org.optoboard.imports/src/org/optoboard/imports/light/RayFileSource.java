package org.optoboard.imports.light;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.api.Parameter;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Ray;
import org.optoboard.geometry.RaySampler;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.DataFiles;
import org.optoboard.model.data.FileCache;

/**
 * The rays of a binary Zemax source file: z is ahead, x to the left and y up. Rays are drawn from
 * the whole file in proportion to their flux, so its order does not matter.
 */
public final class RayFileSource implements LightSource {
  private static final Parameter<String> FILE =
      Parameter.text(
          "file", "", "A binary Zemax source file, .dat or .sdf, with directions in air.");
  private static final int MOST_MEGABYTES = 256;
  private static final int HEADER = 208;
  private static final int UNITS_AT = 136;
  private static final int FORMAT_AT = 192;
  private static final Set<Integer> IDENTIFIERS = Set.of(1010, 8675309);

  /** Millimetres in each value of the header's unit: m, in, cm, ft, mm. */
  private static final double[] UNITS = {1000, 25.4, 10, 304.8, 1};

  private final FileCache<Rays> files = new FileCache<>(4, Rays::new);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, FarFieldSource.RAYS);
  }

  @Override
  public Launch launch(Arguments arguments, Surroundings surroundings) throws InputException {
    Rays rays = FarFieldSource.load(files, arguments.get(FILE), surroundings);
    String backwards =
        rays.backwards == 0 ? "" : ", without " + rays.backwards + " that head backwards";
    return new Launch.Sampled(
        "rays of " + arguments.get(FILE) + backwards, arguments.get(FarFieldSource.RAYS), rays);
  }

  /** The rays of one file, each traced to the plane z = 0. */
  private static final class Rays implements RaySampler {
    private final float[] values;
    private final Shares shares;
    private int backwards;

    Rays(Path file) throws DataException {
      ByteBuffer bytes =
          ByteBuffer.wrap(DataFiles.bytes(file, MOST_MEGABYTES)).order(ByteOrder.LITTLE_ENDIAN);
      if (bytes.limit() < HEADER || !IDENTIFIERS.contains(bytes.getInt(0))) {
        throw new DataException(
            file,
            0,
            "this is not a binary Zemax source file: it lacks the header with the identifier 1010");
      }
      int unit = bytes.getInt(UNITS_AT);
      int format = bytes.getInt(FORMAT_AT);
      if (unit < 0 || unit >= UNITS.length || (format != 0 && format != 2)) {
        throw new DataException(file, 0, "the header has an unknown unit or ray format");
      }
      int size = Float.BYTES * (format == 2 ? 8 : 7);
      long count = Integer.toUnsignedLong(bytes.getInt(4));
      if (HEADER + count * size > bytes.limit()) {
        throw new DataException(
            file,
            0,
            "the file is truncated: its header announces "
                + count
                + " rays, and it holds "
                + (bytes.limit() - HEADER) / size);
      }
      values = new float[4 * (int) count];
      double[] flux = new double[(int) count];
      for (int i = 0; i < count; i++) {
        flux[i] = take(i, bytes.position(HEADER + i * size), UNITS[unit]);
        if (!(flux[i] >= 0) || Double.isInfinite(flux[i])) {
          throw new DataException(
              file, 0, "ray " + (i + 1) + " has a NaN, no direction or a negative flux");
        }
      }
      shares = new Shares(flux);
      if (shares.isEmpty()) {
        throw new DataException(file, 0, "no ray carries flux along +z");
      }
    }

    /** Reads one ray and returns its flux, or NaN if it makes no sense. */
    private double take(int ray, ByteBuffer bytes, double millimetres) {
      double[] v = new double[7];
      Arrays.setAll(v, i -> bytes.getFloat());
      double length = Math.sqrt(v[3] * v[3] + v[4] * v[4] + v[5] * v[5]);
      if (!Double.isFinite(DoubleStream.of(v).sum() / length)) {
        return Double.NaN;
      }
      if (v[5] < 1e-3 * length) {
        backwards++;
        return 0;
      }
      values[4 * ray] = (float) ((v[0] - v[2] * v[3] / v[5]) * millimetres);
      values[4 * ray + 1] = (float) ((v[1] - v[2] * v[4] / v[5]) * millimetres);
      values[4 * ray + 2] = (float) (v[3] / length);
      values[4 * ray + 3] = (float) (v[4] / length);
      return v[6];
    }

    @Override
    public void sample(double[] point, double index, Ray ray) {
      int at = 4 * (int) shares.place(point[0]);
      ray.left = values[at];
      ray.up = values[at + 1];
      ray.towardsLeft = values[at + 2] / index;
      ray.towardsUp = values[at + 3] / index;
    }
  }
}
