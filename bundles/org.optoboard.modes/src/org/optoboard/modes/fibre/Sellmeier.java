package org.optoboard.modes.fibre;

import java.util.Arrays;
import java.util.List;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.waves.Inputs;

/** A material with n² = 1 + Σ B·λ²/(λ² − L²). */
record Sellmeier(List<Term> terms) {
  /** A resonance of strength B at the wavelength L, in micrometres. */
  record Term(double strength, double resonance) {}

  static Parameter<Sellmeier> parameter(String name, String preset, String help) {
    return Parameter.of(
        name,
        Sellmeier.class,
        preset,
        "B:L,...",
        help,
        text ->
            new Sellmeier(
                Inputs.rows(
                    text,
                    2,
                    2,
                    "B:L",
                    row ->
                        new Term(
                            Inputs.cell("B", row.get(0), "", -1e4, 1e4),
                            Inputs.cell("L", row.get(1), "um", 0, 1e6)))));
  }

  /** Refuses wavelengths among which the formula has a pole, or gives no index of 1 or more. */
  void requireIndex(double... wavelengths) throws InputException {
    var range = Arrays.stream(wavelengths).summaryStatistics();
    boolean pole =
        terms.stream()
            .anyMatch(
                t ->
                    t.strength != 0
                        && t.resonance >= 0.98 * range.getMin()
                        && t.resonance <= 1.02 * range.getMax());
    if (pole || !Arrays.stream(wavelengths).allMatch(wavelength -> index(wavelength) >= 1)) {
      throw new InputException(
          "wavelength, from and to must lie where the Sellmeier terms have no resonance and give an index of 1 or more");
    }
  }

  /** Not a number where the formula gives no real index. */
  double index(double wavelength) {
    double square = wavelength * wavelength;
    return Math.sqrt(
        1
            + terms.stream()
                .mapToDouble(t -> t.strength * square / (square - t.resonance * t.resonance))
                .sum());
  }
}
