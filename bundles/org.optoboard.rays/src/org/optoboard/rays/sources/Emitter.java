package org.optoboard.rays.sources;

import java.util.List;
import java.util.function.Supplier;
import org.optoboard.api.InputException;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Launch;

/** The rays of one launch, numbered from 0. Their powers sum to 1. Safe for any thread. */
public interface Emitter {
  /** Hands out rays in order, on one thread. */
  interface Cursor {
    /** Fills a block with the next rays, about the origin and with no delay. */
    void next(RayBlock rays, int count) throws InputException;
  }

  /** A cursor that starts at the ray with that number. */
  Cursor from(long first);

  /**
   * The emitter of a launch.
   *
   * @param index the refractive index where the source sits
   */
  static Emitter of(Launch launch, double index, double wavelength) {
    if (launch instanceof Launch.Grid grid) {
      return new GridEmitter(grid);
    }
    if (launch instanceof Launch.Sampled sampled) {
      return new ForeignEmitter(sampled, index);
    }
    if (launch instanceof Launch.Missing missing) {
      return first ->
          (rays, count) -> {
            throw new InputException(missing.describe());
          };
    }
    Supplier<Emitter> sampler =
        () -> new SampledEmitter(launch.rays(), Radiances.of(launch, index, wavelength));
    return launch.rays() > RecordedEmitter.MOST_RAYS
        ? sampler.get()
        : RecordedEmitter.of(List.of(launch, index, wavelength), (int) launch.rays(), sampler);
  }
}
