package org.optoboard.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Box;

/** A field in colour, with a colour bar. Axes of the same unit are drawn to the same scale. */
record MapChart(FieldMap whole, Viewing viewing) implements Chart {
  /** Points on the viridis colour map, whose lightness rises evenly. */
  private static final int[] RAMP = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private static final double BAR_WIDTH = 12;
  private static final int BAR_SHADES = 128;

  /** In decibels, the colours end so far below the largest value. */
  private static final double DEPTH_DB = 40;

  @Override
  public String key() {
    return whole.key();
  }

  @Override
  public String title() {
    return whole.title();
  }

  @Override
  public Chart viewed(Viewing other) {
    return new MapChart(whole, other);
  }

  @Override
  public List<Spacing> horizontalSpacings() {
    return List.of(Spacing.LINEAR);
  }

  @Override
  public List<Spacing> valueSpacings() {
    boolean positive = Arrays.stream(valuesFromTheTop(whole)).anyMatch(value -> value > 0);
    return positive && !whole.colour().unit().startsWith("dB")
        ? List.of(Spacing.LINEAR, Spacing.DECIBEL)
        : List.of(Spacing.LINEAR);
  }

  /** The bins that reach into the window, with their values as positions on the colour bar. */
  private FieldMap shown() {
    Box box = viewing.window();
    Bins xs = box == null ? Bins.all(whole.x()) : Bins.of(whole.x(), box.minX(), box.maxX());
    Bins ys = box == null ? Bins.all(whole.y()) : Bins.of(whole.y(), box.minY(), box.maxY());
    double largest = Arrays.stream(valuesFromTheTop(whole)).max().orElse(0);
    double floor =
        viewing.y() == Spacing.LINEAR
            ? Double.NEGATIVE_INFINITY
            : largest * Math.pow(10, -DEPTH_DB / 10);
    int columns = xs.side().bins();
    double[] values = new double[columns * ys.side().bins()];
    Arrays.setAll(
        values,
        i ->
            viewing
                .y()
                .position(
                    Math.max(
                        floor, whole.value(xs.first() + i % columns, ys.first() + i / columns))));
    return new FieldMap(
        key(), title(), xs.side(), ys.side(), viewing.y().label(whole.colour()), values);
  }

  /** Some neighbouring bins of an axis, at least one. */
  private record Bins(int first, FieldMap.Side side) {
    static Bins all(FieldMap.Side side) {
      return new Bins(0, side);
    }

    static Bins of(FieldMap.Side side, double from, double to) {
      double width = (side.to() - side.from()) / side.bins();
      int first =
          (int)
              Math.max(
                  0, Math.min(side.bins() - 1, Math.floor((from - side.from()) / width + 1e-6)));
      int end =
          (int)
              Math.max(
                  first + 1, Math.min(side.bins(), Math.ceil((to - side.from()) / width - 1e-6)));
      return new Bins(
          first,
          new FieldMap.Side(
              side.axis(), side.from() + first * width, side.from() + end * width, end - first));
    }
  }

  @Override
  public Table data() {
    FieldMap map = whole;
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int row = 0; row < map.y().bins(); row++) {
      for (int column = 0; column < map.x().bins(); column++) {
        rows.add(Table.row(map.x().centre(column), map.y().centre(row), map.value(column, row)));
      }
    }
    List<Table.Column> columns =
        List.of(
            column("x", map.x().axis()),
            column("y", map.y().axis()),
            column("value", map.colour()));
    return new Table(key(), title(), columns, rows);
  }

  private static Table.Column column(String key, Axis axis) {
    return new Table.Column(key, axis.label(), axis.unit());
  }

  @Override
  public Probe draw(Surface surface, double width, double height) {
    FieldMap map = shown();
    double[] values = valuesFromTheTop(map);
    double room = Math.max(1, height - Frame.headroom(surface) - Frame.footroom(surface));
    double most = Arrays.stream(values).max().orElse(0);
    double least = Arrays.stream(values).min().orElse(0);
    // A field's colours start at zero; those of a sweep, whose values stay far from it, do not.
    least = least > 0 && (least < 0.7 * most || least == most) ? 0 : least;
    Scale colours = Frame.vertical(surface, least, most > least ? most : least + 1, room);
    Frame frame = frame(surface, map, width, room, colours);
    Area area = frame.area();

    Frame.drawTitle(surface, title(), width / 2);
    int[] pixels = Arrays.stream(values).map(colours::share).mapToInt(MapChart::shade).toArray();
    surface.image(pixels, map.x().bins(), area);
    frame.drawAxes(surface, map.x().axis(), map.y().axis());
    drawColourBar(
        surface,
        map.colour(),
        area,
        Frame.vertical(surface, colours.from(), colours.to(), area.height()));
    return new Drawn(frame, (x, y) -> Optional.of(reading(map, frame, x, y)));
  }

  private static double[] valuesFromTheTop(FieldMap map) {
    int columns = map.x().bins();
    int rows = map.y().bins();
    return IntStream.range(0, columns * rows)
        .mapToDouble(i -> map.value(i % columns, rows - 1 - i / columns))
        .toArray();
  }

  private static Frame frame(
      Surface surface, FieldMap map, double width, double room, Scale colours) {
    Scale y = Frame.vertical(surface, map.y().from(), map.y().to(), room);
    double left = Frame.sideroom(surface, y, map.y().axis(), room / 2);
    double bar =
        2 * Frame.GAP + BAR_WIDTH + Frame.sideroom(surface, colours, map.colour(), room / 2);
    double across = Math.max(1, width - left - bar);
    double mapWidth = across;
    double mapHeight = room;
    if (map.x().axis().unit().equals(map.y().axis().unit())) {
      double aspect = (map.x().to() - map.x().from()) / (y.to() - y.from());
      mapWidth = Math.max(across / 4, Math.min(across, room * aspect));
      mapHeight = Math.max(room / 2, Math.min(room, across / aspect));
    }
    left += (across - mapWidth) / 2;
    double top = Frame.headroom(surface) + (room - mapHeight) / 2;
    return new Frame(
        new Area(left, top, left + mapWidth, top + mapHeight),
        Frame.horizontal(surface, map.x().from(), map.x().to(), mapWidth, Spacing.LINEAR),
        Frame.vertical(surface, map.y().from(), map.y().to(), mapHeight));
  }

  private static void drawColourBar(Surface surface, Axis axis, Area beside, Scale colours) {
    double left = beside.right() + 2 * Frame.GAP;
    Area bar = new Area(left, beside.top(), left + BAR_WIDTH, beside.bottom());
    int[] shades =
        IntStream.range(0, BAR_SHADES).map(i -> shade(1 - (i + 0.5) / BAR_SHADES)).toArray();
    surface.image(shades, 1, bar);
    new Frame(bar, colours, colours).drawVerticalAxis(surface, axis, 1);
  }

  private static String reading(FieldMap map, Frame frame, double pixelX, double pixelY) {
    double x = frame.valueX(pixelX);
    double y = frame.valueY(pixelY);
    int column = Math.min(map.x().bins() - 1, (int) (frame.x().share(x) * map.x().bins()));
    int row = Math.min(map.y().bins() - 1, (int) (frame.y().share(y) * map.y().bins()));
    return Wording.withUnit(Wording.number(map.value(column, row)), map.colour().unit())
        + " at "
        + Wording.withUnit(frame.x().reading(x), map.x().axis().unit())
        + ", "
        + Wording.withUnit(frame.y().reading(y), map.y().axis().unit());
  }

  private static int shade(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min(RAMP.length - 2, (int) position);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xff;
      int to = (RAMP[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return colour;
  }
}
