package org.optoboard.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.LightSource;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.api.Surroundings;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.engine.placement.Placement;
import org.optoboard.engine.placement.builtin.Couplings;
import org.optoboard.engine.placement.builtin.Launches;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.rays.analytic.AnalyticSolver;

/** Components and sources of third parties, from the board file to the figures. */
class PlugInPartsTest {
  private static final Parameter<Double> SHARE = Parameter.number("share", "", 0.5, 0, 2, "");
  private static final String SOURCE =
      "<source id='tx' maxAngle='2 deg' polarSteps='4' azimuthSteps='8'/>";

  /** Takes a detour of four quarter circles, and passes a share of the power. */
  private static final class Loop implements Component {
    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SHARE);
    }

    @Override
    public void place(Arguments arguments, Surroundings around, GuideBuilder guide) {
      double share = arguments.get(SHARE);
      guide.sBend(100, 50).sBend(-100, 50).effect((ray, index) -> ray.power *= share);
    }
  }

  @BeforeEach
  void install() {
    List<Extension<Component>> components = new ArrayList<>(Couplings.all());
    components.add(Extension.of("loop", new Loop()));
    components.add(
        Extension.of(
            "nan", (values, around, guide) -> guide.effect((ray, index) -> ray.up = Double.NaN)));
    components.add(Extension.of("end", (values, around, guide) -> guide.detector("hidden")));
    components.add(
        Extension.of(
            "throws", (values, around, guide) -> guide.straight(List.<Double>of().get(0))));
    List<Extension<LightSource>> sources = new ArrayList<>(Launches.all());
    sources.add(
        Extension.of(
            "line",
            (values, around) ->
                new Launch.Sampled(
                    "line", 1024, (point, index, ray) -> ray.left = point[0] * around.width())));
    Contributions.use(new Catalogue<>("component", components), new Catalogue<>("source", sources));
  }

  @AfterEach
  void uninstall() {
    Contributions.use(null, null);
  }

  @Test
  void aComponentAddsItsCoresAndActsOnEveryRay() throws Exception {
    SourceResult result =
        run(
            SOURCE
                + "<straight length='1 mm'/><component type='loop'><parameter name='share' value='0.25'/></component>");
    assertEquals(0.25, result.links().get(0).budget().transmission(), 1e-12);
    assertEquals(1 + 100 * Math.PI, result.links().get(0).budget().length(), 1e-9);
  }

  @Test
  void aSourceNeedNotBeSymmetric() throws Exception {
    // The line runs from the axis to twice as far as the left wall.
    assertEquals(
        0.5,
        run("<customSource id='tx' type='line'/>").links().get(0).budget().transmission(),
        1e-12);
  }

  @Test
  void aBuiltInPartIsAnOrdinaryComponent() throws Exception {
    SourceResult result =
        run(
            SOURCE
                + "<component type='connector'><parameter name='loss' value='10 dB'/></component>");
    assertEquals(0.1, result.links().get(0).budget().transmission(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <component type='absent'/> | "absent": its plug-in is not installed
      <component type='throws'/> | "throws": it failed: java.lang.
      <component type='end'/> | "end": it failed
      <component type='nan'/> | "nan" returned a ray with a NaN
      <component type='loop'><parameter name='share' value='2'/></component> | more power
      <component type='loop'><parameter name='shore' value='1'/></component> | unknown parameter "shore"
      <customSource id='tx' type='absent'/> | type "absent": its plug-in is not installed
      """)
  void aFaultyPartIsNamedAndOnlyItsLinkIsRefused(String part, String reason) throws Exception {
    String refusal = String.valueOf(run(part.contains("'tx'") ? part : SOURCE + part).refusal());
    assertTrue(refusal.contains(reason), refusal);
  }

  private static SourceResult run(String parts) throws Exception {
    Layout layout =
        Placement.place(
            BoardFiles.parse(
                """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
          <material id="a" index="1.56"/><material id="b" index="1.54"/>
          <layer id="l" core="a" cladding="b" height="50 um">
            <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="50 um">%s<straight length="1 nm"/><detector id="rx"/></waveguide>
            <waveguide id="v" x="0 mm" y="-9 mm" heading="0 deg" width="50 um">
              <source id="other" maxAngle="2 deg"/><straight length="1 mm"/><detector id="sound"/>
            </waveguide>
          </layer>
        </board>"""
                    .formatted(parts.replace("1 mm", "0.999999 mm"))));
    Simulator simulator =
        new Simulator(
            new Catalogue<>("solver", List.of(Extension.of("analytic", new AnalyticSolver()))),
            new Catalogue<>("analysis", List.of()));
    Simulation simulation = simulator.simulate(layout, simulator.request(), Progress.NONE);
    assertEquals(1, simulation.sources().get(1).links().get(0).budget().transmission(), 1e-12);
    return simulation.sources().get(0);
  }
}
