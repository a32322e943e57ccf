package org.optoboard.imports.light;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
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
import org.optoboard.model.data.FileCache;
import org.optoboard.model.data.Sheet;

/** A disc that emits a measured far field, which is taken to be the same all round the axis. */
public final class FarFieldSource implements LightSource {
  private static final Parameter<String> FILE =
      Parameter.text(
          "file",
          "",
          "A table of the angle to the axis in air and the intensity per solid angle, on a linear scale.");
  private static final Parameter<Double> APERTURE =
      Parameter.number("aperture", "um", 8, 0, 1e5, "The diameter of the emitting area.");
  static final Parameter<Integer> RAYS =
      Parameter.integer("rays", 32768, 1, Integer.MAX_VALUE, "The number of rays traced.");
  private static final String[] ANGLE = {"angle", "theta", "θ"};
  private static final int RINGS = 8192;

  private final FileCache<Rings> files = new FileCache<>(16, FarFieldSource::read);

  /** The power in rings of equal angular width. */
  private record Rings(double step, Shares shares) {}

  private record Sampler(Rings rings, double radius) implements RaySampler {
    @Override
    public void sample(double[] point, double index, Ray ray) {
      double sine =
          Math.min(1 - 1e-9, Math.sin(rings.shares().place(point[0]) * rings.step()) / index);
      ray.towardsLeft = sine * Math.cos(2 * Math.PI * point[1]);
      ray.towardsUp = sine * Math.sin(2 * Math.PI * point[1]);
      ray.left = radius * Math.sqrt(point[2]) * Math.cos(2 * Math.PI * point[3]);
      ray.up = radius * Math.sqrt(point[2]) * Math.sin(2 * Math.PI * point[3]);
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, APERTURE, RAYS);
  }

  @Override
  public Launch launch(Arguments arguments, Surroundings surroundings) throws InputException {
    Rings rings = load(files, arguments.get(FILE), surroundings);
    return new Launch.Sampled(
        "far field of " + arguments.get(FILE),
        arguments.get(RAYS),
        new Sampler(rings, arguments.get(APERTURE) / 2000));
  }

  static <T> T load(FileCache<T> cache, String name, Surroundings surroundings)
      throws InputException {
    if (name.isEmpty()) {
      throw new InputException("set its parameter file");
    }
    try {
      return cache.get(surroundings.file(name));
    } catch (DataException e) {
      throw new InputException(e.getMessage());
    }
  }

  private static Rings read(Path file) throws DataException {
    Sheet sheet = new Sheet(file);
    NavigableMap<Double, Double> scan = scan(sheet);
    if (scan.size() < 2) {
      throw sheet.fault(0, "a far field needs at least two rows of angle and intensity");
    }
    double step = Math.max(-scan.firstKey(), scan.lastKey()) / RINGS;
    double[] weights = new double[RINGS];
    for (int i = 0; i < RINGS; i++) {
      double angle = (i + 0.5) * step;
      weights[i] =
          Math.sin(angle)
              * DoubleStream.concat(at(scan, angle), at(scan, -angle))
                  .average()
                  .orElse(
                      Objects.requireNonNull(
                              scan.firstKey() > 0 ? scan.firstEntry() : scan.lastEntry())
                          .getValue());
    }
    Shares shares = new Shares(weights);
    if (shares.isEmpty()) {
      throw sheet.fault(
          0, "the far field has no power; the intensities must be on a linear scale, not in dB");
    }
    return new Rings(step, shares);
  }

  /** Intensity by signed angle in radians. Noise below zero counts as zero. */
  private static NavigableMap<Double, Double> scan(Sheet sheet) throws DataException {
    Sheet.Row headings =
        sheet.rows().stream()
            .filter(row -> row.find(ANGLE) >= 0 && row.cells().size() > 1)
            .findFirst()
            .or(
                () ->
                    sheet.rows().stream()
                        .takeWhile(row -> !row.isNumeric())
                        .reduce((earlier, later) -> later))
            .orElse(new Sheet.Row(0, List.of("angle", "intensity")));
    int angles = Math.max(0, headings.find(ANGLE));
    int named = headings.find("intensity", "power", "i");
    int intensities = named >= 0 ? named : angles == 0 ? 1 : 0;
    if (headings.cell(intensities).contains("dB")) {
      throw sheet.fault(headings.line(), "the intensities must be on a linear scale, not in dB");
    }
    double radians = headings.unit(angles).filter("rad"::equals).isPresent() ? 1 : Math.PI / 180;
    NavigableMap<Double, Double> scan = new TreeMap<>();
    for (Sheet.Row row : sheet.rows()) {
      if (row.line() > headings.line()) {
        sheet.checkWidth(row, Math.max(2, headings.cells().size()));
        double angle = sheet.number(row, angles) * radians;
        if (Math.abs(angle) > Math.PI / 2 + 1e-9) {
          throw sheet.fault(row.line(), "an angle is at most 90° from the axis");
        }
        scan.put(angle + 0.0, Math.max(0, sheet.number(row, intensities)));
      }
    }
    return scan;
  }

  /** The interpolated intensity, or nothing outside the scan. */
  private static DoubleStream at(NavigableMap<Double, Double> scan, double angle) {
    Map.Entry<Double, Double> below = scan.floorEntry(angle);
    Map.Entry<Double, Double> above = scan.higherEntry(angle);
    return below == null || above == null
        ? DoubleStream.empty()
        : DoubleStream.of(
            below.getValue()
                + (above.getValue() - below.getValue())
                    * (angle - below.getKey())
                    / (above.getKey() - below.getKey()));
  }
}
