package org.optoboard.editor.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.engine.placement.Placement;
import org.optoboard.engine.placement.Stretch;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Fixture;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Site;
import org.optoboard.model.board.Branch;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Component;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Track;

/** A waveguide or a bus as it lies on the board, with the way back to its parts. */
public final class PlacedTrack {
  private final Track track;
  private final Layout layout;
  private final Map<Part, Stretch> stretches = new LinkedHashMap<>();
  private final List<Core> cores = new ArrayList<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<OpenEnd> ends = new ArrayList<>();
  private final List<Footprint> footprints = new ArrayList<>();
  private final Box bounds;

  /** The outline of a plug-in's part on one channel. */
  public record Footprint(String layer, List<Point> outline) {}

  PlacedTrack(Track track) {
    this.track = track;
    layout = Placement.place(track);
    Placement.axis(track).forEach(stretch -> stretches.put(stretch.part(), stretch));
    List<Part> parts = Placement.parts(track);
    findCores(parts);
    findSymbols(parts);
    findEnds();
    findOutlines();
    Stream<Box> spots = symbols.stream().map(PlacedTrack::bounds);
    bounds =
        Stream.concat(cores.stream().map(Core::bounds), spots)
            .reduce(Box.of(Placement.start(track).point()), Box::including);
  }

  /** The model. */
  public Track track() {
    return track;
  }

  /** The pieces of core, channel by channel. */
  public List<Core> cores() {
    return cores;
  }

  /** The parts that are not cores; one symbol stands for all channels. */
  public List<Symbol> symbols() {
    return symbols;
  }

  /** The outlines that plug-ins give their parts. */
  public List<Footprint> footprints() {
    return footprints;
  }

  /** The ends that no source or detector closes. */
  public List<OpenEnd> ends() {
    return ends;
  }

  /** Where a part lies on the centre line; empty inside the feed of a combiner. */
  public Optional<Stretch> stretch(Part part) {
    return Optional.ofNullable(stretches.get(part));
  }

  /** The box around the track. */
  public Box bounds() {
    return bounds;
  }

  /** The box around one part. */
  public Box bounds(Part part) {
    return Stream.concat(
            cores.stream().filter(core -> core.part().equals(part)).map(Core::bounds),
            symbols.stream().filter(symbol -> symbol.part().equals(part)).map(PlacedTrack::bounds))
        .reduce(Box::including)
        .orElse(bounds);
  }

  private static Box bounds(Symbol symbol) {
    return Box.of(symbol.pose().point()).grown((symbol.channels() - 1) * symbol.pitch() / 2);
  }

  /** The lengths of core from the start to each end, over all channels and arms, in millimetres. */
  public DoubleSummaryStatistics lengths() {
    double[] reached = new double[cores.size()];
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    for (Piece piece : layout.pieces()) {
      reached[piece.index()] =
          piece.shape().length() + (piece.previous() == Piece.NONE ? 0 : reached[piece.previous()]);
      if (piece.outlet().piece() == Piece.NONE) {
        lengths.accept(reached[piece.index()]);
      }
    }
    return lengths.getCount() == 0 ? DoubleStream.of(0).summaryStatistics() : lengths;
  }

  /** The length for the user: one figure, or the range over channels or arms. */
  public String lengthText() {
    DoubleSummaryStatistics lengths = lengths();
    String shortest = String.format(Locale.ROOT, "%.3f", lengths.getMin());
    String longest = String.format(Locale.ROOT, "%.3f", lengths.getMax());
    return (shortest.equals(longest) ? longest : shortest + " to " + longest) + " mm";
  }

  private void findCores(List<Part> parts) {
    String guide = "";
    int ordinal = 0;
    for (Piece piece : layout.pieces()) {
      Site site = piece.site();
      ordinal = site.guide().equals(guide) ? ordinal + 1 : 0;
      guide = site.guide();
      double heading = site.pose().heading();
      cores.add(
          new Core(
              piece,
              parts.get(site.part()),
              ordinal,
              piece.bounds(),
              Math.cos(heading),
              Math.sin(heading)));
    }
  }

  private void findSymbols(List<Part> parts) {
    Map<Integer, Fixture> spots = new TreeMap<>();
    layout
        .sources()
        .forEach(
            source ->
                spots.putIfAbsent(
                    source.site().part(), new Fixture(source.site(), source.width(), 0)));
    layout.fixtures().forEach(fixture -> spots.putIfAbsent(fixture.site().part(), fixture));
    layout
        .detectors()
        .forEach(
            detector ->
                spots.putIfAbsent(
                    detector.site().part(), new Fixture(detector.site(), detector.width(), 0)));
    int channels = Elements.channels(track);
    spots.forEach(
        (number, spot) -> {
          Part part = parts.get(number);
          double pitch = stretch(part).map(Stretch::endPitch).orElse(0.0);
          // The spot is that of the leftmost channel.
          Pose pose = spot.site().pose().moved(0, -(channels - 1) * pitch / 2);
          symbols.add(
              new Symbol(
                  part,
                  pose,
                  spot.site().layer().id(),
                  Symbol.slotOf(part),
                  spot.width(),
                  spot.length(),
                  channels,
                  pitch));
        });
  }

  private void findOutlines() {
    int channels = Elements.channels(track);
    for (Stretch stretch : stretches.values()) {
      List<Point> outline =
          stretch.part() instanceof Component component
              ? Contributions.outline(component)
              : List.of();
      for (int channel = 0; channel < channels && !outline.isEmpty(); channel++) {
        Pose entry =
            stretch.start().moved(0, (channel - (channels - 1) / 2.0) * stretch.endPitch());
        footprints.add(
            new Footprint(
                stretch.endLayer(),
                outline.stream().map(point -> entry.point(point.x(), point.y())).toList()));
      }
    }
  }

  private void findEnds() {
    List<Part> parts = track.getParts();
    double pitch = track instanceof Bus bus ? bus.getPitch().mm() : 0;
    String layer = Elements.layerOf(track).getId();
    if (parts.isEmpty() || !(parts.get(0) instanceof Source)) {
      ends.add(
          new OpenEnd(
              track,
              track,
              OpenEnd.Kind.INPUT,
              Placement.start(track),
              layer,
              track.getWidth().mm(),
              pitch));
    }
    if (parts.isEmpty()) {
      ends.add(
          new OpenEnd(
              track,
              track,
              OpenEnd.Kind.OUTPUT,
              Placement.start(track),
              layer,
              track.getWidth().mm(),
              pitch));
    }
    for (Stretch stretch : stretches.values()) {
      Chain chain = (Chain) stretch.part().eContainer();
      if (stretch.part() instanceof Splitter splitter) {
        addBareArm(stretch, splitter, splitter.getLeft(), OpenEnd.Kind.LEFT_ARM);
        addBareArm(stretch, splitter, splitter.getRight(), OpenEnd.Kind.RIGHT_ARM);
      } else if (stretch.part().equals(chain.getParts().get(chain.getParts().size() - 1))
          && !(stretch.part() instanceof Detector)) {
        ends.add(
            new OpenEnd(
                track,
                chain,
                OpenEnd.Kind.OUTPUT,
                stretch.end(),
                stretch.endLayer(),
                stretch.endWidth(),
                stretch.endPitch()));
      }
    }
  }

  private void addBareArm(
      Stretch stretch, Splitter splitter, @Nullable Branch arm, OpenEnd.Kind kind) {
    if (arm == null || arm.getParts().isEmpty()) {
      double half = splitter.getPitch().mm() / 2;
      double offset = splitter.getOffset().mm();
      double advance =
          GuideBuilder.sBendAdvance(Math.abs(offset) + half, splitter.getRadius().mm());
      Pose pose =
          stretch.start().moved(advance, offset + (kind == OpenEnd.Kind.LEFT_ARM ? half : -half));
      ends.add(new OpenEnd(track, splitter, kind, pose, stretch.endLayer(), stretch.endWidth(), 0));
    }
  }
}
