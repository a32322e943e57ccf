package org.optoboard.plots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Box;
import org.w3c.dom.Document;

class ChartTest {
  private static final Axis TIME = new Axis("Time", "ps");
  private static final Axis POWER = new Axis("Share of emitted power", "1/ps");
  private static final Axis POSITION = new Axis("Position", "µm");

  /** Notes where each text lands, with 7 pixels to a character. */
  private static final class Recorder implements Surface {
    final Map<String, Area> texts = new LinkedHashMap<>();
    final List<double[]> curves = new ArrayList<>();
    int[] firstImage = {};
    Area firstImageArea = new Area(0, 0, 0, 0);

    @Override
    public double textWidth(String text, Style style) {
      return 7 * text.length();
    }

    @Override
    public double lineHeight() {
      return 14;
    }

    @Override
    public void text(String text, double x, double y, Style style, int colour) {
      boolean upright = style == Style.UPRIGHT_LABEL;
      double across = (upright ? lineHeight() : textWidth(text, style)) / 2;
      double up = (upright ? textWidth(text, style) : lineHeight()) / 2;
      texts.put(texts.size() + ": " + text, new Area(x - across, y - up, x + across, y + up));
    }

    @Override
    public void line(double[] points, double width, int colour) {
      assertTrue(Arrays.stream(points).allMatch(Double::isFinite));
      if (width > 1) {
        curves.add(points);
      }
    }

    @Override
    public void image(int[] pixels, int columns, Area area) {
      if (firstImage.length == 0) {
        firstImage = pixels;
        firstImageArea = area;
      }
    }
  }

  private static Chart line(String title, double[] xs, double[] ys) {
    return LineChart.of(new Plot("plot", title, TIME, POWER, List.of(new Curve("a", xs, ys))));
  }

  private static Chart map(double... values) {
    FieldMap.Side side = new FieldMap.Side(POSITION, -10, 10, 2);
    return new MapChart(new FieldMap("map", "Map", side, side, POWER, values), Viewing.PLAIN);
  }

  @Test
  void evenANarrowAxisHasTwoTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double size = Math.pow(10, random.nextInt(-6, 7));
      double from = size * random.nextDouble(-100, 100);
      Scale scale = Scale.of(from, from + size * random.nextDouble(1, 10), random.nextDouble(4));
      assertTrue(scale.ticks().length >= 2, scale.toString());
    }
  }

  /** Steps of 2 would crowd the labels, and steps of 5 would leave 580 alone. */
  @Test
  void crowdedTicksAreThinnedRatherThanCutToOne() {
    Scale scale = Frame.horizontal(new Recorder(), 575.5, 584.5, 110, Spacing.LINEAR);
    assertArrayEquals(new double[] {576, 580, 584}, scale.ticks(), 1e-9);
  }

  @Test
  void noTextIsClippedOrOverlapsWhateverTheRange() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      double from = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9));
      double to = from + Math.abs(from) * Math.pow(10, random.nextInt(-12, 3));
      double[] range = {from, to};
      int width = random.nextInt(320, 900);
      int height = random.nextInt(200, 500);
      Recorder surface = new Recorder();
      (trial % 2 == 0 ? line("Title", range, range) : map(0, from, to, 0))
          .draw(surface, width, height);
      surface.texts.forEach(
          (text, at) -> {
            assertTrue(at.left() >= 0 && at.right() <= width, text);
            assertTrue(at.top() >= 0 && at.bottom() <= height, text);
            assertEquals(
                1, surface.texts.values().stream().filter(o -> overlap(o, at)).count(), text);
          });
    }
  }

  private static boolean overlap(Area a, Area b) {
    return a.left() < b.right()
        && b.left() < a.right()
        && a.top() < b.bottom()
        && b.top() < a.bottom();
  }

  @Test
  void emptyAndFlatDataStillGetLabelledAxes() {
    for (Chart chart :
        List.of(
            line("Empty", new double[0], new double[0]),
            line("Point", new double[] {5}, new double[] {0}),
            map(0, 0, 0, 0))) {
      Recorder surface = new Recorder();
      chart.draw(surface, 400, 300);
      assertTrue(surface.texts.keySet().stream().anyMatch(text -> text.endsWith("(1/ps)")));
    }
  }

  @Test
  void aMapHasItsLowestRowAtTheBottomAndKeepsItsProportions() {
    Recorder surface = new Recorder();
    Chart.Probe probe = map(1, 0, 0, 0).draw(surface, 800, 300);
    assertArrayEquals(new int[] {0x440154, 0x440154, 0xfde725, 0x440154}, surface.firstImage);
    Area area = surface.firstImageArea;
    assertEquals(area.height(), area.width(), 1e-9);
    assertEquals(
        Optional.of("1.000 1/ps at -5.00 µm, -5.00 µm"),
        probe.at(area.left() + area.width() / 4, area.bottom() - area.height() / 4));
    assertEquals(Optional.empty(), probe.at(1, 1));
  }

  @Test
  void aZoomedCurveIsCutAtTheAxes() {
    Chart chart = line("Ramp", new double[] {0, 10, 20}, new double[] {0, 10, 0});
    Recorder surface = new Recorder();
    Area area =
        chart.viewed(Viewing.PLAIN.showing(new Box(0, 0, 20, 5))).draw(surface, 400, 300).area();
    assertEquals(2, surface.curves.size());
    double[] rise = surface.curves.get(0);
    assertEquals(area.left() + area.width() / 4, rise[2], 1);
    assertEquals(area.top(), rise[3], 1);
  }

  @Test
  void logAndDecibelAxesLeaveZeroOutAndReadTrueValues() {
    Chart chart = line("Decay", new double[] {0, 1, 2, 3}, new double[] {1, 0.01, 1e-4, 0});
    Recorder surface = new Recorder();
    Chart.Probe log =
        chart
            .viewed(new Viewing(Spacing.LINEAR, Spacing.LOGARITHMIC, null))
            .draw(surface, 400, 300);
    double[] straight = surface.curves.get(0);
    assertEquals(6, straight.length);
    assertEquals((straight[1] + straight[5]) / 2, straight[3], 1e-9);
    assertEquals(Optional.of("0.01 1/ps at 1.000 ps"), log.at(straight[2], straight[3]));
    Chart.Probe decibels =
        chart
            .viewed(new Viewing(Spacing.LINEAR, Spacing.DECIBEL, null))
            .draw(new Recorder(), 400, 300);
    assertTrue(decibels.at(straight[2], straight[3]).orElseThrow().startsWith("-20.0"));
  }

  @Test
  void runsAreOverlaidUnderTheirNames() {
    Map<String, Result> runs = new LinkedHashMap<>();
    for (String name : List.of("new", "old")) {
      Curve curve = new Curve("a", new double[] {0}, new double[] {runs.size()});
      runs.put(
          name,
          Result.builder().plot(new Plot("plot", "Plot", TIME, POWER, List.of(curve))).build());
    }
    assertEquals(
        List.of(Table.row(0.0, 0.0, "new"), Table.row(0.0, 1.0, "old")),
        Chart.overlaid(runs).get(0).data().rows());
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    String title = "<script>a & b</script>";
    String svg = Svg.of(line(title, new double[] {0, 1}, new double[] {0, 1}));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertEquals(title, document.getElementsByTagName("title").item(0).getTextContent());
    assertEquals(0, document.getElementsByTagName("script").getLength());
  }

  @Test
  void aPngShowsTheMapsColours() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(map(1, 1, 1, 1))));
    assertEquals(0xfde725, image.getRGB(image.getWidth() / 2, image.getHeight() / 2) & 0xffffff);
  }
}
