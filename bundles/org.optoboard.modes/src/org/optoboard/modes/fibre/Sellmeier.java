package org.optoboard.modes.fibre;

import java.util.List;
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
