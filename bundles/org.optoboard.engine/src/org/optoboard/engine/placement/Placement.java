package org.optoboard.engine.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Limits;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Ribbon;
import org.optoboard.geometry.Site;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Rules;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.Ids;
import org.optoboard.model.units.Quantity;

/**
 * Places boards that have passed validation. It reads the model, so it must run on the thread that
 * edits it; the layouts that it returns may go anywhere.
 */
public final class Placement {
  private Placement() {}

  /** Places a whole board. */
  public static Layout place(Board board) {
    Stackup stackup = new Stackup(board);
    LayoutBuilder builder =
        start(board).substrate(Substrates.of(board)).limits(limits(board.getRules()));
    board.getLayers().forEach(layer -> builder.layer(stackup.layer(layer)));
    for (Layer layer : board.getLayers()) {
      layer.getTracks().forEach(track -> add(track, builder, stackup));
    }
    return builder.warnings(stackup.warnings()).build();
  }

  /** Places one waveguide or bus as if it were alone on its board. */
  public static Layout place(Track track) {
    LayoutBuilder builder = start(boardOf(track));
    add(track, builder, new Stackup(boardOf(track)));
    return builder.build();
  }

  /**
   * Where each part of a track starts and ends on its centre line, in the order of the file. The
   * parts in the feed of a combiner are left out.
   */
  public static List<Stretch> axis(Track track) {
    List<Stretch> stretches = new ArrayList<>();
    new ChannelPlacer(track, Channel.axis(track), new Stackup(boardOf(track)), stretches)
        .addTo(start(boardOf(track)));
    return stretches;
  }

  /** The ids of the guides that a track places: its own, or one for each channel of a bus. */
  public static List<String> guideIds(Track track) {
    return track instanceof Bus bus
        ? IntStream.rangeClosed(1, bus.getChannels())
            .mapToObj(channel -> Ids.ofChannel(bus.getId(), channel))
            .toList()
        : List.of(track.getId());
  }

  /** All parts of a track, in the order in which {@link Site#part()} numbers them from 0. */
  public static List<Part> parts(Track track) {
    List<Part> parts = new ArrayList<>();
    track
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Part part) {
                parts.add(part);
              }
            });
    return parts;
  }

  /** The part that something was placed from; the track if it has no parts. */
  public static Optional<Named> origin(Board board, Site site) {
    return board.getLayers().stream()
        .flatMap(layer -> layer.getTracks().stream())
        .filter(
            track ->
                site.guide().startsWith(track.getId()) && guideIds(track).contains(site.guide()))
        .findFirst()
        .map(track -> track.getParts().isEmpty() ? track : parts(track).get(site.part()));
  }

  /** The pose at which a track starts. */
  public static Pose start(Track track) {
    return new Pose(track.getX().mm(), track.getY().mm(), track.getHeading().radians());
  }

  private static LayoutBuilder start(Board board) {
    return new LayoutBuilder(board.getWavelength().mm());
  }

  private static Limits limits(@Nullable Rules rules) {
    return rules == null
        ? Limits.NONE
        : new Limits(
            limit(rules.getMinRadius()),
            limit(rules.getMinSpacing()),
            limit(rules.getMinCrossingAngle()),
            limit(rules.getEdgeClearance()),
            limit(rules.getMaxWidthStep()),
            limit(rules.getMaxLengthMismatch()),
            limit(rules.getMaxLoss()));
  }

  private static OptionalDouble limit(@Nullable Quantity quantity) {
    return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(quantity.value());
  }

  private static void add(Track track, LayoutBuilder builder, Stackup stackup) {
    if (track instanceof Bus) {
      builder.ribbon(new Ribbon(track.getId(), guideIds(track)));
    }
    for (Channel channel : Channel.of(track)) {
      new ChannelPlacer(track, channel, stackup, null).addTo(builder);
    }
  }

  private static Board boardOf(Track track) {
    return (Board) track.eContainer().eContainer();
  }
}
