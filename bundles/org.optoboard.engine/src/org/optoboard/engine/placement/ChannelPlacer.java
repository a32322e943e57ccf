package org.optoboard.engine.placement;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Combiner;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.FanOut;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Meander;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.SBend;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Side;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Spiral;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Taper;
import org.optoboard.model.board.TaperShape;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Via;
import org.optoboard.model.check.Bumps;

/** Walks the parts of a track once, for one of its channels, and hands them to a builder. */
final class ChannelPlacer {
  private final Track track;
  private final Channel channel;
  private final Stackup stackup;
  private @Nullable List<Stretch> stretches;
  private double pitch;
  private int partNumber;

  /** If {@code stretches} is given, the extent of each part is added to it. */
  ChannelPlacer(Track track, Channel channel, Stackup stackup, @Nullable List<Stretch> stretches) {
    this.track = track;
    this.channel = channel;
    this.stackup = stackup;
    this.stretches = stretches;
    pitch = track instanceof Bus bus ? bus.getPitch().mm() : 0;
  }

  /** The signed sweep of the first arc of an S-bend. */
  static double sBendSweep(double offset, double radius) {
    return Math.copySign(2 * Math.asin(Math.sqrt(Math.abs(offset) / (4 * radius))), offset);
  }

  void addTo(LayoutBuilder builder) {
    Pose start = Placement.start(track).moved(0, offset());
    builder.guide(
        channel.id(track),
        stackup.layer((Layer) track.eContainer()),
        start,
        track.getWidth().mm(),
        guide -> chain(track, guide));
  }

  private double offset() {
    return channel.lane() * pitch;
  }

  private void chain(@Nullable Chain chain, GuideBuilder guide) {
    if (chain == null) {
      return;
    }
    for (Part part : chain.getParts()) {
      Pose start = guide.pose();
      guide.part(partNumber++);
      if (part instanceof Splitter splitter) {
        note(part, start, guide);
        guide.splitter(
            splitter.getRadius().mm(),
            splitter.getPitch().mm(),
            splitter.getOffset().mm(),
            arm -> chain(splitter.getLeft(), arm),
            arm -> chain(splitter.getRight(), arm));
      } else {
        part(part, guide);
        note(part, start, guide);
      }
    }
  }

  private void note(Part part, Pose start, GuideBuilder guide) {
    if (stretches != null) {
      stretches.add(
          new Stretch(part, start, guide.pose(), guide.layer().id(), guide.width(), pitch));
    }
  }

  private void part(Part part, GuideBuilder guide) {
    if (part instanceof Segment segment) {
      segment(segment, guide);
    } else if (part instanceof Source source) {
      Launch launch = PlugParts.launch(source, new Place(stackup, guide));
      guide.source(
          channel.id(source), launch, source.getOffsetLeft().mm(), source.getOffsetUp().mm());
    } else if (part instanceof Detector detector) {
      double acceptance =
          detector.getAcceptance() == null ? Math.PI / 2 : detector.getAcceptance().radians();
      guide.detector(
          channel.id(detector),
          detector.getDiameter() == null ? Double.POSITIVE_INFINITY : detector.getDiameter().mm(),
          acceptance);
    } else if (part instanceof Via via) {
      via(via, guide);
    } else {
      PlugParts.place(part, new Place(stackup, guide), guide);
    }
  }

  private void segment(Segment segment, GuideBuilder guide) {
    if (segment instanceof Straight straight) {
      guide.straight(straight.getLength().mm());
    } else if (segment instanceof Arc arc) {
      concentric(guide, arc.getRadius().mm(), arc.getAngle().radians());
    } else if (segment instanceof Taper taper) {
      guide.taper(
          taper.getLength().mm(),
          taper.getEndWidth().mm(),
          taper.getShape() == TaperShape.CIRCULAR);
    } else if (segment instanceof SBend bend) {
      double radius = bend.getRadius().mm();
      double sweep = sBendSweep(bend.getOffset().mm(), radius);
      concentric(guide, radius, sweep);
      concentric(guide, radius, -sweep);
    } else if (segment instanceof Combiner combiner) {
      combiner(combiner, guide);
    } else if (segment instanceof FanOut fan) {
      fanOut(fan, guide);
    } else if (segment instanceof Meander meander) {
      meander(meander, guide);
    } else {
      spiral((Spiral) segment, guide);
    }
  }

  private void concentric(GuideBuilder guide, double radius, double sweep) {
    guide.arc(radius - Math.signum(sweep) * offset(), sweep);
  }

  private void combiner(Combiner combiner, GuideBuilder guide) {
    // The builder moves a feed into place afterwards, so the poses on the way mean nothing.
    List<Stretch> noted = stretches;
    stretches = null;
    int number = partNumber - 1;
    guide.combiner(
        combiner.getRadius().mm(),
        combiner.getPitch().mm(),
        combiner.getSide() == Side.LEFT,
        feed -> chain(combiner.getFeed(), feed));
    guide.part(number);
    stretches = noted;
  }

  /** Where a bus turns in a via, its mirrors lie on the bisector, as in a mitred corner. */
  private void via(Via via, GuideBuilder guide) {
    double turn = via.getTurn().radians();
    double stagger =
        channel.outermost() == 0
            ? 0
            : (channel.outermost() * pitch - Math.signum(turn) * offset())
                * Math.tan(Math.abs(turn) / 2);
    guide.straight(stagger);
    PlugParts.place(via, new Place(stackup, guide), guide);
    guide.straight(stagger);
  }

  /** The outer channels start to bend first and finish last, so that no two come closer. */
  private void fanOut(FanOut fan, GuideBuilder guide) {
    double radius = fan.getRadius().mm();
    double change = fan.getPitch().mm() - pitch;
    double shift = channel.lane() * change;
    double idle =
        GuideBuilder.sBendAdvance(channel.outermost() * change, radius)
            - GuideBuilder.sBendAdvance(shift, radius);
    guide.straight(idle / 2).sBend(shift, radius).straight(idle / 2);
    pitch = fan.getPitch().mm();
  }

  /** Bumps that do not fit are made as large as they can be, so the end always stays put. */
  private void meander(Meander meander, GuideBuilder guide) {
    double radius = meander.getRadius().mm();
    double cell = meander.getLength().mm() / meander.getBumps();
    double wanted = (meander.getExtra().mm() + channel.padding()) / meander.getBumps();
    if (wanted < 1e-9) {
      guide.straight(meander.getLength().mm());
      return;
    }
    double angle = Bumps.angle(radius, Math.min(wanted, Bumps.mostAdded(cell, radius)));
    double idle = cell - Bumps.run(radius, angle);
    double sweep = sign(meander.getSide()) * angle;
    for (int bump = 0; bump < meander.getBumps(); bump++) {
      guide.straight(bump == 0 ? idle / 2 : idle);
      guide.arc(radius, sweep).arc(radius, -2 * sweep).arc(radius, sweep);
    }
    guide.straight(idle / 2);
  }

  /**
   * Two arms of n half circles each, p apart, joined by an S of two half circles of radius r. The
   * length is 2π((2n + 1) r + n² p / 2); n is the largest that keeps r above the least radius.
   */
  private void spiral(Spiral spiral, GuideBuilder guide) {
    double apart = spiral.getPitch().mm() + 2 * channel.outermost() * pitch;
    double reduced = spiral.getLength().mm() / (2 * Math.PI);
    IntToDoubleFunction innerRadius = n -> (reduced - apart * n * n / 2) / (2 * n + 1);
    int halfTurns = 0;
    while (innerRadius.applyAsDouble(halfTurns + 1) >= spiral.getRadius().mm()) {
      halfTurns++;
    }
    double inner = innerRadius.applyAsDouble(halfTurns);
    double sweep = sign(spiral.getSide()) * Math.PI;
    for (int i = halfTurns; i > 0; i--) {
      concentric(guide, 2 * inner + (i - 0.5) * apart, sweep);
    }
    concentric(guide, inner, sweep);
    concentric(guide, inner, -sweep);
    for (int i = 1; i <= halfTurns; i++) {
      concentric(guide, 2 * inner + (i - 0.5) * apart, -sweep);
    }
  }

  private static int sign(Side side) {
    return side == Side.LEFT ? 1 : -1;
  }
}
