package org.optoboard.geometry.placement;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.model.board.AreaPattern;
import org.optoboard.model.board.AreaSource;
import org.optoboard.model.board.Component;
import org.optoboard.model.board.Connector;
import org.optoboard.model.board.Facet;
import org.optoboard.model.board.FarField;
import org.optoboard.model.board.FibreProfile;
import org.optoboard.model.board.FibreSource;
import org.optoboard.model.board.Gap;
import org.optoboard.model.board.GaussianBeam;
import org.optoboard.model.board.Lens;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.PointSource;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Vcsel;
import org.optoboard.model.units.Length;

/** Converts sources, coupling parts and materials. */
final class Optics {
  private Optics() {}

  static Medium medium(Material material) {
    double groupIndex = material.isSetGroupIndex() ? material.getGroupIndex() : material.getIndex();
    return Medium.of(material.getIndex(), groupIndex, material.getAttenuation().dbPerMm());
  }

  /** What a source emits into a core of a width and a height. */
  static Launch launch(Source source, double width, double height) {
    if (source instanceof PointSource point) {
      return new Launch.Grid(
          Launch.GridPattern.valueOf(point.getPattern().name()),
          point.getMaxAngle().radians(),
          point.getSigma() == null ? 0 : point.getSigma().radians(),
          point.getPolarSteps(),
          point.getAzimuthSteps());
    }
    if (source instanceof AreaSource area) {
      return new Launch.Area(
          or(area.getWidth(), width),
          or(area.getHeight(), height),
          area.getMaxAngle().radians(),
          area.getPattern() == AreaPattern.LAMBERTIAN,
          area.getRays());
    }
    if (source instanceof Vcsel laser) {
      return new Launch.Vcsel(
          laser.getAperture().mm(),
          laser.getDivergence().radians(),
          laser.getFarField() == FarField.RING,
          laser.getRays());
    }
    if (source instanceof FibreSource fibre) {
      return new Launch.Fibre(
          fibre.getDiameter().mm(),
          fibre.getNa(),
          fibre.getProfile() == FibreProfile.GRADED,
          fibre.getRays());
    }
    GaussianBeam beam = (GaussianBeam) source;
    return new Launch.GaussianBeam(beam.getDiameter().mm(), beam.getRays());
  }

  /** A facet, a gap, a lens, a connector or a third-party part. */
  static Optic optic(Part part, Medium core) {
    if (part instanceof Facet facet) {
      return Optic.Gap.of(0, or(facet.getMaterial(), Medium.AIR));
    }
    if (part instanceof Gap gap) {
      return new Optic.Gap(
          gap.getLength().mm(),
          or(gap.getMaterial(), Medium.AIR),
          gap.getOffsetLeft().mm(),
          gap.getOffsetUp().mm(),
          gap.getTiltLeft().radians(),
          gap.getTiltUp().radians());
    }
    if (part instanceof Lens lens) {
      return new Optic.Lens(
          lens.getThickness().mm(),
          or(lens.getMaterial(), core),
          lens.getDiameter().mm(),
          1 / orInfinite(lens.getFrontRadius()),
          1 / orInfinite(lens.getBackRadius()));
    }
    return part instanceof Connector connector
        ? new Optic.Attenuator(connector.getLoss().db())
        : new Optic.Missing(((Component) part).getType());
  }

  static double orInfinite(@Nullable Length length) {
    return or(length, Double.POSITIVE_INFINITY);
  }

  private static double or(@Nullable Length length, double otherwise) {
    return length == null ? otherwise : length.mm();
  }

  private static Medium or(@Nullable Material material, Medium otherwise) {
    return material == null ? otherwise : medium(material);
  }
}
