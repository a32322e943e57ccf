package org.optoboard.engine.placement.builtin;

import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.InputException;
import org.optoboard.api.Surroundings;
import org.optoboard.engine.Extension;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.model.board.BoardPackage;

/** The built-in coupling parts. */
public final class Couplings {
  private static final BoardPackage TYPES = BoardPackage.eINSTANCE;
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private Couplings() {}

  /** All of them, for a program that cannot read their declarations. */
  public static List<Extension<Component>> all() {
    return List.of(
        Extension.of("facet", new Facet()),
        Extension.of("gap", new Gap()),
        Extension.of("lens", new Lens()),
        Extension.of("mirror", new Mirror()),
        Extension.of("via", new Via()),
        Extension.of("connector", new Connector()));
  }

  private static Medium medium(Surroundings surroundings, String id, Medium absent)
      throws InputException {
    return id.isEmpty() ? absent : surroundings.material(id);
  }

  /** A gap without length. */
  public static final class Facet extends ElementParameters implements Component {
    public Facet() {
      super(TYPES.getFacet());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide)
        throws InputException {
      guide.optic(Optic.Gap.of(0, medium(around, word(values, "material"), Medium.AIR)));
    }
  }

  /** Free flight and misalignment. */
  public static final class Gap extends ElementParameters implements Component {
    public Gap() {
      super(TYPES.getGap());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide)
        throws InputException {
      guide.optic(
          new Optic.Gap(
              number(values, "length"),
              medium(around, word(values, "material"), Medium.AIR),
              number(values, "offsetLeft"),
              number(values, "offsetUp"),
              angle(values, "tiltLeft"),
              angle(values, "tiltUp")));
    }
  }

  /** A thick lens. */
  public static final class Lens extends ElementParameters implements Component {
    public Lens() {
      super(TYPES.getLens());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide)
        throws InputException {
      guide.optic(
          new Optic.Lens(
              number(values, "thickness"),
              medium(around, word(values, "material"), around.layer().core()),
              number(values, "diameter"),
              1 / number(values, "frontRadius", UNBOUNDED),
              1 / number(values, "backRadius", UNBOUNDED)));
    }
  }

  /** A flat or paraboloid mirror. */
  public static final class Mirror extends ElementParameters implements Component {
    public Mirror() {
      super(TYPES.getMirror());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide) {
      guide.mirror(
          word(values, "side").equals("up"),
          number(values, "focalLength", UNBOUNDED),
          number(values, "reflectance"),
          number(values, "size", UNBOUNDED));
    }
  }

  /** A pair of mirrors. */
  public static final class Via extends ElementParameters implements Component {
    public Via() {
      super(TYPES.getVia());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide)
        throws InputException {
      guide.via(
          around.layer(word(values, "to")), angle(values, "turn"), number(values, "reflectance"));
    }
  }

  /** A fixed loss. */
  public static final class Connector extends ElementParameters implements Component {
    public Connector() {
      super(TYPES.getConnector());
    }

    @Override
    public void place(Arguments values, Surroundings around, GuideBuilder guide) {
      guide.optic(new Optic.Attenuator(number(values, "loss")));
    }
  }
}
