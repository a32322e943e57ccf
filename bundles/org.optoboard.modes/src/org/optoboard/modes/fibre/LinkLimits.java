package org.optoboard.modes.fibre;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.optoboard.api.Arguments;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** What dispersion and loss allow on a fibre link. */
public final class LinkLimits implements StandaloneAnalysis {
  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(1550);
  private static final Parameter<Double> LENGTH =
      Parameter.number("length", "km", 50, 1e-9, 1e6, "Of the fibre.");
  private static final Parameter<Double> DISPERSION =
      Parameter.number("dispersion", "ps/(nm·km)", 17, -1e6, 1e6, "Chromatic dispersion D.");
  private static final Parameter<Double> SLOPE =
      Parameter.number("slope", "ps/(nm²·km)", 0.05, -1e6, 1e6, "Its slope S.");
  private static final Parameter<Double> PULSE =
      Parameter.number(
          "pulseSigma", "ps", 20, 1e-6, 1e9, "Of the amplitude; with a sourceSigma, of the power.");
  private static final Parameter<Double> SIGMA =
      Parameter.number(
          "sourceSigma", "nm", 0, 0, 1e4, "Rms width of a broad source; 0 for a narrow one.");
  private static final Parameter<Double> WIDTH =
      Parameter.number(
          "sourceWidth",
          "nm",
          0,
          0,
          1e4,
          "Full width of the source; 0 for √(2π) times sourceSigma.");
  private static final Parameter<Double> PMD =
      Parameter.number("pmd", "ps/√km", 0.1, 0, 1e6, "Polarisation-mode dispersion.");
  private static final Parameter<Double> POWER =
      Parameter.number("launchPower", "mW", 1, 1e-12, 1e9, "Into the fibre.");
  private static final Parameter<Double> ATTENUATION =
      Parameter.number("attenuation", "dB/km", 0.2, 0, 1e9, "Of the fibre.");
  private static final Parameter<Double> PHOTONS =
      Parameter.number("photonsPerBit", "", 500, 1e-3, 1e12, "That the receiver needs.");
  private static final Parameter<Double> BIT_RATE =
      Parameter.number("bitRate", "Gb/s", 10, 1e-9, 1e6, "For the loss limit.");

  /** In nanometres per picosecond. */
  private static final double LIGHT = 1000 * Outputs.LIGHT_SPEED;

  private static final double PLANCK = 6.62607015e-34;
  private static final String PRODUCT = "Gb/s·km";

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WAVELENGTH,
        LENGTH,
        DISPERSION,
        SLOPE,
        PULSE,
        SIGMA,
        WIDTH,
        PMD,
        POWER,
        ATTENUATION,
        PHOTONS,
        BIT_RATE);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) {
    double wavelength = arguments.get(WAVELENGTH);
    double length = arguments.get(LENGTH);
    double dispersion = arguments.get(DISPERSION);
    double size = Math.abs(dispersion);
    double sigma = arguments.get(SIGMA);
    double pulse = arguments.get(PULSE);
    double width = arguments.get(WIDTH) > 0 ? arguments.get(WIDTH) : Math.sqrt(2 * Math.PI) * sigma;
    double perNanometre = 2 * Math.PI * LIGHT / (wavelength * wavelength);
    double curvature = arguments.get(SLOPE) + 2 * dispersion / wavelength;
    double beta2 = 0 - dispersion / perNanometre;
    double output = Math.hypot(pulse, length * (sigma > 0 ? dispersion * sigma : beta2 / pulse));
    double needed =
        arguments.get(PHOTONS) * PLANCK * LIGHT * 1e12 / wavelength * arguments.get(BIT_RATE) * 1e9;
    double reach =
        Math.max(0, 10 * Math.log10(1e-3 * arguments.get(POWER) / needed))
            / arguments.get(ATTENUATION);
    double first = 2e-3 * Math.PI * length * size * sigma;
    double second = 2e-3 * Math.PI * length * Math.abs(curvature) * sigma * sigma;
    double bandwidth = first > 0 ? Math.sqrt(2 * Math.log(2)) / first : Math.sqrt(15) / second;
    Result.Builder result =
        Result.builder()
            .figure("beta2Ps2PerKm", "β₂", "ps²/km", beta2)
            .figure("beta3Ps3PerKm", "β₃", "ps³/km", curvature / (perNanometre * perNanometre))
            .figure("outputSigmaPs", "Width of the pulse at the end", "ps", output)
            .figure("peakPowerRatio", "Its peak over the first, without loss", "", pulse / output)
            .figure(
                "pmdDelayPs",
                "Mean delay between polarisations",
                "ps",
                arguments.get(PMD) * Math.sqrt(length))
            .figure(
                "sourceWidthGHz",
                "Width of the source",
                "GHz",
                1000 * LIGHT * width / (wavelength * wavelength))
            .figure("delaySpreadPs", "Chromatic delay spread", "ps", size * length * width)
            .figure(
                "bandwidthGHz", "Bandwidth with a broad source", "GHz", Outputs.ifFinite(bandwidth))
            .figure(
                "dispersionLimit",
                "Bit rate × length, by dispersion",
                PRODUCT,
                Outputs.ifFinite(1000 / (size * width)))
            .figure(
                "slopeLimit",
                "Bit rate × length, by its slope",
                PRODUCT,
                Outputs.ifFinite(1000 / (Math.abs(arguments.get(SLOPE)) * width * width)))
            .figure(
                "quarterSlotLimit",
                "Bit rate × length, within a quarter bit",
                PRODUCT,
                Outputs.ifFinite(250 / (size * sigma)))
            .figure(
                "lossLimitedLengthKm",
                "Length that the loss allows",
                "km",
                Outputs.ifFinite(reach));
    if (first > 0 && second > 0.3 * first) {
      result.warning(
          "so near the zero of the dispersion, the slope limits the bandwidth below this figure");
    }
    if (plots && Double.isFinite(bandwidth)) {
      DoubleUnaryOperator response =
          f ->
              Math.pow(1 + Math.pow(f * second, 2), -0.25)
                  * Math.exp(-Math.pow(f * first, 2) / (2 + 2 * Math.pow(f * second, 2)));
      Curve curve = Outputs.curve("|H|", Outputs.spaced(0, 3 * bandwidth, 200), response);
      result.plot(
          new Plot(
              "response",
              "Modulation response",
              new Axis("Frequency", "GHz"),
              new Axis("|H(f)|", ""),
              List.of(curve)));
    }
    return result.build();
  }
}
