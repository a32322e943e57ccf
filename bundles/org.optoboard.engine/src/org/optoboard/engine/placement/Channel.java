package org.optoboard.engine.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.FanOut;
import org.optoboard.model.board.Meander;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Via;
import org.optoboard.model.check.Ids;

/**
 * One of the guides that a track places.
 *
 * @param number counted from 1 on a bus; 0 for a waveguide and for the centre line of a bus
 * @param lane how many pitches it lies to the left of the centre line
 * @param outermost the lane of the leftmost channel
 * @param padding the length that each meander adds to match it to the longest channel
 */
record Channel(int number, double lane, double outermost, double padding) {
  /** The centre line. */
  static Channel axis(Track track) {
    return new Channel(0, 0, track instanceof Bus bus ? (bus.getChannels() - 1) / 2.0 : 0, 0);
  }

  /** All channels, from left to right. */
  static List<Channel> of(Track track) {
    Channel axis = axis(track);
    if (!(track instanceof Bus bus)) {
      return List.of(axis);
    }
    double[] detours =
        IntStream.range(0, bus.getChannels())
            .mapToDouble(i -> detour(bus, axis.outermost - i))
            .toArray();
    double longest = Arrays.stream(detours).max().orElseThrow();
    long meanders = Math.max(1, bus.getParts().stream().filter(Meander.class::isInstance).count());
    return IntStream.range(0, detours.length)
        .mapToObj(
            i ->
                new Channel(
                    i + 1, axis.outermost - i, axis.outermost, (longest - detours[i]) / meanders))
        .toList();
  }

  /** The id that a track or one of its parts has in this channel. */
  String id(Named element) {
    return number == 0 ? element.getId() : Ids.ofChannel(element.getId(), number);
  }

  /** How much longer a lane is than the centre line. Bends that turn back again cancel out. */
  private static double detour(Bus bus, double lane) {
    double pitch = bus.getPitch().mm();
    double detour = 0;
    for (Part part : bus.getParts()) {
      if (part instanceof Arc arc) {
        detour -= lane * pitch * arc.getAngle().radians();
      } else if (part instanceof Via via) {
        detour -= 2 * lane * pitch * Math.tan(via.getTurn().radians() / 2);
      } else if (part instanceof FanOut fan) {
        double radius = fan.getRadius().mm();
        double sweep =
            Math.abs(ChannelPlacer.sBendSweep(lane * (fan.getPitch().mm() - pitch), radius));
        detour += 2 * radius * (sweep - Math.sin(sweep));
        pitch = fan.getPitch().mm();
      }
    }
    return detour;
  }
}
