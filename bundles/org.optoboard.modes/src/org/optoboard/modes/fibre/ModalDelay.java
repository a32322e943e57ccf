package org.optoboard.modes.fibre;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.optoboard.api.result.Result;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Outputs;

/** How far the delays of a fibre's modes lie apart, with equal power in each of their states. */
final class ModalDelay {
  /** The delay of a group index of 1, in nanoseconds per kilometre. */
  static final double NS_PER_KM = 1e6 / Outputs.LIGHT_SPEED;

  private ModalDelay() {}

  static void describe(List<FibreMode> modes, double[] groupIndices, Result.Builder result) {
    double[] states = modes.stream().mapToDouble(FibreMode::states).toArray();
    double spread = Double.NaN;
    double rms = Double.NaN;
    if (!modes.isEmpty()) {
      spread = StatUtils.max(groupIndices) - StatUtils.min(groupIndices);
      rms = Math.sqrt(Math.max(0, new Variance(false).evaluate(groupIndices, states)));
    }
    result
        .figure("count", "Modes", "", modes.size())
        .figure(
            "states",
            "Modes with all orientations and polarisations",
            "",
            Arrays.stream(states).sum())
        .figure(
            "delaySpreadNsPerKm",
            "Spread of the modal delay",
            "ns/km",
            Outputs.ifFinite(spread * NS_PER_KM))
        .figure("delayRmsNsPerKm", "Rms modal delay", "ns/km", Outputs.ifFinite(rms * NS_PER_KM));
    if (modes.isEmpty()) {
      result.warning("no mode is guided");
    }
  }
}
