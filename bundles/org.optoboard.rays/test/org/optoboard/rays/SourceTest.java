package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.rays.Boards.UNBOUNDED;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.link;
import static org.optoboard.rays.Boards.transmission;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.LinkResult;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;

/** The power that each launch puts within a radius and within an angle, against its definition. */
class SourceTest {
  private static final int RAYS = 65536;

  @Test
  void areaSourcesWeightBySolidAngle() {
    Launch uniform = new Launch.Area(0.04, 0.02, 1, false, RAYS);
    assertEquals((1 - Math.cos(0.5)) / (1 - Math.cos(1)), within(uniform, UNBOUNDED, 0.5), 1e-4);
    assertEquals(Math.PI * 1e-4 / 8e-4, within(uniform, 0.01, 2), 1e-3);
    Launch lambertian = new Launch.Area(0.04, 0.02, Math.PI / 2, true, RAYS);
    assertEquals(Math.pow(Math.sin(0.5), 2), within(lambertian, UNBOUNDED, 0.5), 1e-4);
  }

  @Test
  void aVcselHasItsDivergenceAndItsAperture() {
    Launch gauss = new Launch.Vcsel(0.01, 0.1, false, RAYS);
    assertEquals(1 - Math.exp(-2), within(gauss, UNBOUNDED, 0.05), 3e-4);
    assertEquals(0.25, within(gauss, 0.0025, 2), 1e-4);
    double edge = 4.50524;
    assertEquals(Math.exp(-2), edge * Math.exp(1 - edge), 1e-6);
    Launch ring = new Launch.Vcsel(0.01, 0.1, true, RAYS);
    assertEquals(1 - (1 + edge) * Math.exp(-edge), within(ring, UNBOUNDED, 0.05), 3e-4);
  }

  /** An overfilled parabolic fibre has the encircled flux 2ρ² − ρ⁴, in radius and in angle. */
  @Test
  void fibresAreOverfilled() {
    Launch step = new Launch.Fibre(0.05, 0.2, false, RAYS);
    assertEquals(0.25 * 0.25, within(step, 0.0125, Math.asin(0.1)), 1e-3);
    Launch graded = new Launch.Fibre(0.05, 0.2, true, RAYS);
    assertEquals(7.0 / 16, within(graded, 0.0125, 2), 1e-3);
    assertEquals(7.0 / 16, within(graded, UNBOUNDED, Math.asin(0.1)), 1e-3);
  }

  /** After one Rayleigh range the beam is √2 times as wide. */
  @Test
  void aGaussianBeamSpreadsAsItsWaveDoes() {
    double waist = 0.005;
    Optic range = Optic.Gap.of(Math.PI * waist * waist / WAVELENGTH, Medium.AIR);
    Launch beam = new Launch.GaussianBeam(2 * waist, RAYS);
    LinkResult link =
        link(g -> g.source("tx", beam).optic(range).detector("rx", 2 * Math.sqrt(2) * waist, 2));
    assertEquals(1 - Math.exp(-2), transmission(link), 2e-3);
  }

  @Test
  void dataSheetAnglesAreRefractedIntoTheCore() {
    Launch fibre = new Launch.Fibre(0.05, 0.2, false, RAYS);
    LinkResult link =
        link(
            g ->
                g.source("tx", fibre).straight(1).detector("rx", UNBOUNDED, Math.asin(0.1 / 1.56)));
    assertEquals(0.25, transmission(link), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16385, 50001})
  void anyNumberOfRaysCarriesUnitPower(int rays) {
    assertEquals(1, within(new Launch.GaussianBeam(0.01, rays), UNBOUNDED, 2), 1e-12);
  }

  @Test
  void aVeryNarrowGaussianKeepsItsInnermostRing() {
    Launch narrow = new Launch.Grid(Launch.GridPattern.GAUSS, 0.1, 1e-9, 10, 8);
    assertEquals(1, within(narrow, UNBOUNDED, 0.006), 1e-12);
  }

  private static double within(Launch launch, double radius, double angle) {
    Optic air = Optic.Gap.of(0, Medium.AIR);
    return transmission(
        link(g -> g.source("tx", launch).optic(air).detector("rx", 2 * radius, angle)));
  }
}
