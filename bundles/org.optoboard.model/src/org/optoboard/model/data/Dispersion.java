package org.optoboard.model.data;

import java.util.Optional;
import org.optoboard.model.units.Numbers;

/** The optical constants of a material at every wavelength. */
public final class Dispersion {
  /**
   * The constants at one wavelength.
   *
   * @param extinction the imaginary part k of the index
   * @param warning says so if the wavelength lies outside the data
   */
  public record Constants(
      double index,
      double groupIndex,
      double extinction,
      double dbPerMm,
      Optional<String> warning) {}

  private final String name;
  private final Spectrum index;
  private final Spectrum extinction;

  Dispersion(String name, Spectrum index, Spectrum extinction) {
    this.name = name;
    this.index = index;
    this.extinction = extinction;
  }

  /** The constants at a wavelength in millimetres. Formulas carry on beyond their range. */
  public Constants at(double wavelength) throws DataException {
    double micrometres = wavelength * 1000;
    double n = index.at(micrometres);
    double groupIndex = n - micrometres * index.slope(micrometres);
    double k = extinction.at(micrometres);
    Spectrum narrow = index.covers(micrometres) ? extinction : index;
    String range =
        name
            + " has data "
            + (narrow.from() == narrow.to() ? "at " : "from " + nanometres(narrow.from()) + " to ")
            + nanometres(narrow.to());
    if (!(n > 0) || !Double.isFinite(n + groupIndex + k) || k < 0) {
      throw new DataException(
          name
              + " has no meaningful index at "
              + nanometres(micrometres)
              + (narrow.covers(micrometres) ? "" : "; " + range));
    }
    Optional<String> warning =
        narrow.covers(micrometres)
            ? Optional.empty()
            : Optional.of(
                range + ", so its values at " + nanometres(micrometres) + " are extrapolated");
    return new Constants(
        n, groupIndex, k, 4 * Math.PI * k / wavelength * 10 / Math.log(10), warning);
  }

  private static String nanometres(double micrometres) {
    return Double.isFinite(micrometres * 1000)
        ? Numbers.format(micrometres * 1000, 1) + " nm"
        : "any wavelength";
  }
}
