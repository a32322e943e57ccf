package org.optoboard.waves;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a mode of a round fibre.
 *
 * @param azimuthal the order around the axis
 * @param radial the order along the radius, from 1
 */
public record FibreMode(Family family, int azimuthal, int radial) {
  private static final Pattern NAME =
      Pattern.compile("(TE|TM|HE|EH|LP)(?:(\\d{1,4}),(\\d{1,4})|(\\d)(\\d))");

  /** The exact families, and the linearly polarised modes of weak guiding. */
  public enum Family {
    TE,
    TM,
    HE,
    EH,
    LP
  }

  /** Reads a name such as HE1,1 or te01; throws an IllegalArgumentException for any other text. */
  public static FibreMode parse(String text) {
    Matcher name = NAME.matcher(text.toUpperCase(Locale.ROOT).replace(" ", ""));
    if (name.matches()) {
      int first = name.group(2) == null ? 4 : 2;
      FibreMode mode =
          new FibreMode(
              Family.valueOf(name.group(1)),
              Integer.parseInt(name.group(first)),
              Integer.parseInt(name.group(first + 1)));
      if (mode.radial > 0
          && (mode.family == Family.LP || mode.isHybrid() == (mode.azimuthal > 0))) {
        return mode;
      }
    }
    throw new IllegalArgumentException("a mode is named like TE0,1, TM0,2, HE1,1 or EH2,1");
  }

  /** Whether it has both an electric and a magnetic field along the axis. */
  public boolean isHybrid() {
    return family == Family.HE || family == Family.EH;
  }

  /** The number of independent fields with its index. */
  public int states() {
    return (family == Family.LP ? 2 : 1) * (azimuthal > 0 ? 2 : 1);
  }

  @Override
  public String toString() {
    return family.name() + azimuthal + "," + radial;
  }
}
