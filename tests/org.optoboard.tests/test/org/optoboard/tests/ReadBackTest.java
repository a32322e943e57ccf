package org.optoboard.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Curve;
import org.optoboard.engine.Export;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.library.OptoBoard;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;

/**
 * Other people's programs read what we export. A test skips where its program is absent, except
 * under the test command, which installs them all.
 */
class ReadBackTest {
  private static final Path ROOT = Path.of(System.getProperty("optoboard.root"));
  private static final Path SCRIPTS =
      ROOT.resolve("tests/org.optoboard.tests/test-resources/read-back");
  private static final String PYTHON = "/usr/bin/python3";
  private static final Layer TOP = Layer.of("top", Medium.of(1.56), Medium.of(1.54), 0.05);
  private static final Layer BOTTOM = Layer.of("bottom", Medium.of(1.56), Medium.of(1.54), 0.05);
  private static final double THIRTY = Math.toRadians(30);

  /** The length of {@link #bends}; but for its taper, it is as wide as it starts. */
  private static final double LENGTH = 5 + 10 * THIRTY + 7 * THIRTY + 4 + 6 * Math.toRadians(200);

  @TempDir Path folder;

  /** Arcs that meet at 30°, a taper to twice the width, and more than a half turn. */
  private static Layout bends(double width) {
    return new LayoutBuilder(850e-6)
        .guide(
            "w",
            TOP,
            new Pose(3, -2, 0.3),
            width,
            g ->
                g.straight(5)
                    .arc(10, THIRTY)
                    .arc(7, -THIRTY)
                    .taper(2, 2 * width, false)
                    .taper(2, width, false)
                    .arc(6, Math.toRadians(200)))
        .build();
  }

  private static double area(double width) {
    return width * (LENGTH + 2);
  }

  private Path export(Layout layout, String name, String... parameters) throws Exception {
    Map<String, String> given = new HashMap<>();
    Arrays.stream(parameters)
        .map(each -> each.split("="))
        .forEach(pair -> given.put(pair[0], pair[1]));
    Path file = folder.resolve(name);
    Simulator simulator = Simulator.installed();
    new Export(file, layout, simulator, simulator.request())
        .run(Export.formatOf(file), given, Progress.NONE)
        .save(file);
    return file;
  }

  /** Runs a program in the folder, and returns all that it prints on standard output. */
  private String run(String evidence, Object... command) throws Exception {
    assumeTrue(
        Files.exists(Path.of(evidence))
            || Boolean.parseBoolean(System.getenv("OPTOBOARD_ALL_READERS")),
        evidence + " is not installed");
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), out + Files.readString(errors));
    return out;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  private List<double[]> klayout(Path gds) throws Exception {
    return run(
            "/usr/bin/klayout",
            "klayout",
            "-b",
            "-rd",
            "path=" + gds,
            "-r",
            SCRIPTS.resolve("gds.py"))
        .lines()
        .map(ReadBackTest::numbers)
        .toList();
  }

  @Test
  void klayoutFindsOnePolygonWithTheRightArea() throws Exception {
    double[] layer = klayout(export(bends(0.05), "bends.gds")).get(0);
    assertEquals(1, layer[0]);
    assertEquals(0, layer[1]);
    assertEquals(area(0.05), layer[2], 1e-3 * area(0.05));
  }

  @Test
  void klayoutFindsAMetreOfSpiralWholeAndEachLayerApart() throws Exception {
    int halfTurns = 26;
    Layout layout =
        new LayoutBuilder(850e-6)
            .guide(
                "spiral",
                TOP,
                Pose.ORIGIN,
                0.05,
                g -> IntStream.range(0, halfTurns).forEach(i -> g.arc(10 + 0.2 * i, Math.PI)))
            .guide(
                "tree",
                BOTTOM,
                Pose.ORIGIN,
                0.05,
                g -> g.splitter(10, 0.25, 0, a -> a.straight(1), b -> b.straight(1)))
            .guide("other", BOTTOM, new Pose(0, 5, 0), 0.05, g -> g.taper(3, 0.2, true))
            .build();
    List<double[]> layers = klayout(export(layout, "spiral.gds", "chordError=2nm"));
    double area = 0.05 * Math.PI * halfTurns * (10 + 0.1 * (halfTurns - 1));
    assertEquals(1, layers.get(0)[0]);
    assertEquals(area, layers.get(0)[2], 1e-3 * area);
    assertTrue(layers.get(0)[3] < 4000);
    assertEquals(2, layers.get(1)[0]);
  }

  @Test
  void aBoardBeyondTheReachOfGdsIsRefusedAndNothingIsWritten() {
    Layout far =
        new LayoutBuilder(850e-6).guide("w", TOP, Pose.ORIGIN, 0.05, g -> g.straight(2200)).build();
    assertTrue(
        assertThrows(InputException.class, () -> export(far, "far.gds"))
            .getMessage()
            .contains("2147 mm"));
    assertFalse(Files.exists(folder.resolve("far.gds")));
  }

  @Test
  void ezdxfAuditsTheDxfCleanAndFindsTrueArcs() throws Exception {
    double[] read =
        numbers(
            run(
                "/usr/lib/python3/dist-packages/ezdxf",
                PYTHON,
                SCRIPTS.resolve("dxf.py"),
                export(bends(0.05), "bends.dxf")));
    assertArrayEquals(new double[] {0, 0, 4, 4, LENGTH, area(0.05)}, read, 1e-6);
  }

  @Test
  void gerbvRendersTheCoresWithTheirArea() throws Exception {
    int dpi = 1270;
    run(
        "/usr/bin/gerbv",
        "gerbv",
        "-x",
        "png",
        "-D",
        dpi,
        "-b",
        "#000000",
        "-f",
        "#ffffffff",
        "-o",
        "out.png",
        export(bends(1), "bends.gbr"));
    // gerbv is older than the attributes of X2, and says so.
    assertEquals(
        List.of(),
        Files.readAllLines(folder.resolve("errors.txt")).stream()
            .filter(line -> !line.isBlank() && !line.matches(".*extension found %T[FA]%.*"))
            .toList());
    BufferedImage image = ImageIO.read(folder.resolve("out.png").toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    double lit = Arrays.stream(pixels).mapToDouble(pixel -> (pixel & 0xff) / 255.0).sum();
    assertEquals(area(1), lit * Math.pow(25.4 / dpi, 2), 0.02 * area(1));
  }

  private static Layout referenceBend() throws InputException {
    return OptoBoard.load(ROOT.resolve("tests/reference/rays/bend-r10.opcb"));
  }

  /** The expected values are those of the reference board. */
  @Test
  void scikitRfReadsTheTouchstoneFile() throws Exception {
    Path file = export(referenceBend(), "link.s2p", "stop=300GHz");
    String out =
        run("/usr/lib/python3/dist-packages/skrf", PYTHON, SCRIPTS.resolve("s2p.py"), file);
    double[] read = numbers(out.strip().lines().reduce((before, last) -> last).orElseThrow());
    assertEquals(0.959135802, read[0], 2e-4);
    assertEquals(235.02452, read[1], 0.002 * 235);
    assertEquals(238.913154, read[2], 0.01);
    assertEquals(0, read[3]);
  }

  @Test
  void ngspiceReproducesTheStepResponse() throws Exception {
    Layout layout = referenceBend();
    export(layout, "link.cir");
    Files.writeString(
        folder.resolve("bench.cir"),
        """
        Step response
        .include link.cir
        VIN in 0 PWL(0 0 1f 1)
        XLINK in out 0 link
        RLOAD out 0 50
        .control
        tran 0.01p 250p
        wrdata step.txt v(out)
        quit
        .endc
        .end
        """);
    run("/usr/bin/ngspice", "ngspice", "bench.cir");
    TreeMap<Double, Double> spice = new TreeMap<>();
    for (String line : Files.readAllLines(folder.resolve("step.txt"))) {
      spice.put(numbers(line)[0] * 1e12, numbers(line)[1]);
    }
    Simulator simulator = Simulator.installed();
    LinkResult link =
        simulator
            .simulate(layout, simulator.request().withPlots(true), Progress.NONE)
            .links()
            .get(0);
    Curve step =
        link.results().get("transient").plots().stream()
            .filter(p -> p.key().equals("stepResponse"))
            .findAny()
            .orElseThrow()
            .curves()
            .get(0);
    assertTrue(step.size() > 50);
    for (int i = 0; i < step.size(); i++) {
      assertEquals(
          step.y(i),
          spice.floorEntry(step.x(i)).getValue(),
          0.02 * 0.959,
          "at " + step.x(i) + " ps");
    }
  }
}
