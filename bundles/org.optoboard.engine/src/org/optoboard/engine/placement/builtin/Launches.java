package org.optoboard.engine.placement.builtin;

import java.util.List;
import java.util.Locale;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.api.Surroundings;
import org.optoboard.engine.Extension;
import org.optoboard.geometry.Launch;
import org.optoboard.model.board.BoardPackage;

/** The built-in sources. */
public final class Launches {
  private static final BoardPackage TYPES = BoardPackage.eINSTANCE;

  private Launches() {}

  /** All of them, for a program that cannot read their declarations. */
  public static List<Extension<LightSource>> all() {
    return List.of(
        Extension.of("source", new Grid()),
        Extension.of("areaSource", new Area()),
        Extension.of("vcsel", new Laser()),
        Extension.of("fibreSource", new Fibre()),
        Extension.of("gaussianBeam", new Beam()));
  }

  /** A point with rays on a polar grid. */
  public static final class Grid extends ElementParameters implements LightSource {
    public Grid() {
      super(TYPES.getPointSource());
    }

    @Override
    public Launch launch(Arguments values, Surroundings around) throws InputException {
      Launch.GridPattern pattern =
          Launch.GridPattern.valueOf(word(values, "pattern").toUpperCase(Locale.ROOT));
      if (pattern == Launch.GridPattern.GAUSS && angle(values, "sigma") == 0) {
        throw new InputException("the gauss pattern needs sigma");
      }
      return new Launch.Grid(
          pattern,
          angle(values, "maxAngle"),
          angle(values, "sigma"),
          (int) number(values, "polarSteps"),
          (int) number(values, "azimuthSteps"));
    }
  }

  /** A rectangle, by default the face of the core. */
  public static final class Area extends ElementParameters implements LightSource {
    public Area() {
      super(TYPES.getAreaSource());
    }

    @Override
    public Launch launch(Arguments values, Surroundings around) {
      return new Launch.Area(
          number(values, "width", around.width()),
          number(values, "height", around.layer().height()),
          angle(values, "maxAngle"),
          word(values, "pattern").equals("lambertian"),
          (long) number(values, "rays"));
    }
  }

  /** A VCSEL. */
  public static final class Laser extends ElementParameters implements LightSource {
    public Laser() {
      super(TYPES.getVcsel());
    }

    @Override
    public Launch launch(Arguments values, Surroundings around) {
      return new Launch.Vcsel(
          number(values, "aperture"),
          angle(values, "divergence"),
          word(values, "farField").equals("ring"),
          (long) number(values, "rays"));
    }
  }

  /** A filled multimode fibre. */
  public static final class Fibre extends ElementParameters implements LightSource {
    public Fibre() {
      super(TYPES.getFibreSource());
    }

    @Override
    public Launch launch(Arguments values, Surroundings around) {
      return new Launch.Fibre(
          number(values, "diameter"),
          number(values, "na"),
          word(values, "profile").equals("graded"),
          (long) number(values, "rays"));
    }
  }

  /** A Gaussian beam. */
  public static final class Beam extends ElementParameters implements LightSource {
    public Beam() {
      super(TYPES.getGaussianBeam());
    }

    @Override
    public Launch launch(Arguments values, Surroundings around) {
      return new Launch.GaussianBeam(number(values, "diameter"), (long) number(values, "rays"));
    }
  }
}
