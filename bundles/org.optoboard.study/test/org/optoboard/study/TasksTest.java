package org.optoboard.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;

/** Limits, sweeps, optima and yields that are known in closed form. */
class TasksTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  @Test
  void limitsDecideTheVerdict() throws Exception {
    assertTrue(lab.run("<limit figure='lossDb' max='2.01'/>").passed());
    StudyResult missed =
        lab.run("<set property='plug.loss' value='2 dB'/><limit figure='lossDb' max='2.01'/>");
    assertFalse(missed.passed());
    assertEquals(3, missed.verdicts().get(0).value().orElseThrow(), 1e-9);
    assertEquals("tx → rx", missed.verdicts().get(0).subject());
  }

  @Test
  void aLinkWithoutLightFails() throws Exception {
    assertFalse(
        lab.run(
                "<set property='core.attenuation' value='1e4 dB/cm'/><limit figure='lossDb' max='9'/>")
            .passed());
  }

  @Test
  void aSweepGivesACurveInTheUsersUnit() throws Exception {
    StudyResult result =
        lab.run(
            "<sweep figures='lossDb'><vary property='w.straight[2].length' from='1 cm' to='1 m' steps='3' scale='log'/></sweep>");
    Plot plot = Lab.section(result, "sweep1").plots().get(0);
    assertEquals("cm", plot.x().unit());
    for (int i = 0; i < 3; i++) {
      assertEquals(Math.pow(10, i), plot.curves().get(0).x(i), 1e-9);
      assertEquals(1.4 + 0.1 * Math.pow(10, i), plot.curves().get(0).y(i), 1e-9);
    }
  }

  @Test
  void twoVariablesGiveAMap() throws Exception {
    String vary =
        "<vary property='plug.loss' from='3 dB' to='0 dB' steps='4'/><vary property='core.attenuation' from='0 dB/m' to='20 dB/m' steps='3'/>";
    FieldMap map =
        Lab.section(lab.run("<sweep figures='lossDb'>" + vary + "</sweep>"), "sweep1")
            .maps()
            .get(0);
    assertEquals(1, map.x().centre(1), 1e-12);
    assertEquals(1 + 2, map.value(1, 2), 1e-9);
  }

  @Test
  void aCurveStaysWithItsRowAndATableCellCanVary() throws Exception {
    String crossing =
        "<sweep figures='n'><vary property='bowl.x' from='-1000 um' to='1 mm' steps='4'/></sweep>";
    String cell =
        "<sweep figures='height'><vary property='bowl.cells[2][2]' from='0' to='5' steps='2'/></sweep>";
    StudyResult result = lab.run(crossing + cell);
    Curve rising = Lab.section(result, "sweep1").plots().get(0).curves().get(0);
    assertEquals("rising", rising.label());
    assertEquals(List.of(-1.0, 1.0), List.of(rising.y(0), rising.y(3)));
    assertEquals(11 + 5, Lab.section(result, "sweep2").plots().get(0).curves().get(0).y(1));
  }

  @Test
  void anInvalidPointIsAGapWithItsCause() throws Exception {
    Result sweep =
        Lab.section(
            lab.run(
                "<sweep figures='lossDb'><vary property='cladding.index' from='1.5' to='1.6' steps='3'/></sweep>"),
            "sweep1");
    assertEquals(2, sweep.plots().get(0).curves().get(0).size());
    assertTrue(sweep.warnings().get(0).startsWith("1 of 3 points could not be simulated"));
  }

  /** The gradient vanishes where 2(x − 3) + y/2 = 0 and 4(y + 1) + x/2 = 0. */
  @Test
  void optimaOfOneAndTwoVariables() throws Exception {
    String x = "<vary property='bowl.x' from='-9 mm' to='9 mm'/>";
    String y = "<vary property='bowl.y' from='-9' to='9'/>";
    StudyResult result =
        lab.run(
            "<optimise figure='height'>"
                + x
                + "</optimise><optimise figure='height'>"
                + x
                + y
                + "</optimise><optimise figure='height' goal='max'>"
                + x
                + "</optimise>");
    assertEquals(3, best(result, "optimum1", 0), 0.005);
    assertEquals(104.0 / 31, best(result, "optimum2", 0), 0.005);
    assertEquals(-44.0 / 31, best(result, "optimum2", 1), 0.005);
    assertEquals(-9, best(result, "optimum3", 0), 0.005);
    assertEquals(
        List.of("the optimum lies on a bound of bowl.x"),
        Lab.section(result, "optimum3").warnings());
  }

  /** The loss is 2 dB plus two independent normal errors of 0.2 and 0.1 dB. */
  @Test
  void theYieldOfANormalDistribution() throws Exception {
    StudyResult result =
        lab.run(
            """
            <limit figure='lossDb' max='2.2'/><limit figure='yieldPercent' min='90'/>
            <monteCarlo samples='4000' seed='5'>
              <tolerance property='core.attenuation' spread='1 dB/m'/>
              <tolerance property='plug.loss' spread='0.2 dB'/>
            </monteCarlo>""");
    Result run = Lab.section(result, "monteCarlo1");
    double share = new NormalDistribution(2, Math.sqrt(0.05)).cumulativeProbability(2.2);
    double error = 100 * Math.sqrt(share * (1 - share) / 4000);
    assertEquals(100 * share, run.figure("yieldPercent").orElseThrow(), 3 * error);
    assertEquals(
        2 * 1.96 * error,
        run.figure("yieldHighPercent").orElseThrow() - run.figure("yieldLowPercent").orElseThrow(),
        0.1);
    assertEquals(
        List.of(true, false), result.verdicts().stream().map(StudyResult.Verdict::passed).toList());
    List<Object> strongest = run.tables().get(1).rows().get(0);
    assertEquals("plug.loss", strongest.get(1));
    assertEquals(80, (Double) strongest.get(2), 3);
    assertEquals(1, (Double) strongest.get(3), 0.03);
  }

  /** With no failure in n samples, the interval starts at 0.025^(1/n). */
  @Test
  void aUniformToleranceStaysWithinItsSpread() throws Exception {
    String tolerance = "<tolerance property='plug.loss' spread='0.5 dB' distribution='uniform'/>";
    Result run =
        Lab.section(
            lab.run(
                "<limit figure='lossDb' min='1.5' max='2.5'/><monteCarlo samples='200'>"
                    + tolerance
                    + "</monteCarlo>"),
            "monteCarlo1");
    assertEquals(
        100 * Math.pow(0.025, 1.0 / 200), run.figure("yieldLowPercent").orElseThrow(), 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<link source='laser'/>|laser",
        "<link source='t*' detector='diode'/>|diode",
        "<solver id='magic'/>|magic",
        "<analysis id='acme.smell'/>|acme.smell",
        "<analysis id='bowl'><parameter name='z' value='1'/></analysis>|z",
        "<set property='socket.loss' value='1 dB'/>|socket",
        "<set property='plug.size' value='1 dB'/>|size",
        "<sweep><vary property='bowl.depth' from='1' to='2'/></sweep>|depth",
        "<sweep><vary property='plug.loss' from='1 mm' to='2 mm'/></sweep>|1 mm",
        "<monteCarlo><tolerance property='w.arc.radius' spread='1 mm'/></monteCarlo>|w.arc"
      })
  void aMissingNameFailsBeforeAnyWork(String elements, String name) {
    String message = assertThrows(InputException.class, () -> lab.job(elements)).getMessage();
    assertTrue(message.contains("s.study:2: ") && message.contains("\"" + name + "\""), message);
    assertEquals(0, lab.bowlRuns.get());
  }

  @Test
  void aMissingBoardOrFigureIsNamed() throws Exception {
    String message =
        assertThrows(InputException.class, () -> lab.run("<limit figure='lossDB' max='1'/>"))
            .getMessage();
    assertTrue(message.contains("s.study:2: ") && message.contains("\"lossDB\""), message);
    Files.delete(lab.folder.resolve("b.opcb"));
    message = assertThrows(InputException.class, () -> lab.job("")).getMessage();
    assertTrue(message.endsWith("s.study:1: board \"b.opcb\": there is no such file"), message);
  }

  private static double best(StudyResult result, String key, int row) {
    return (Double) Lab.section(result, key).tables().get(0).rows().get(row).get(1);
  }
}
