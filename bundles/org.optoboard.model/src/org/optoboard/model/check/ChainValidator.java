package org.optoboard.model.check;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Branch;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Combiner;
import org.optoboard.model.board.Coupling;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.FanOut;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Lens;
import org.optoboard.model.board.Meander;
import org.optoboard.model.board.Mirror;
import org.optoboard.model.board.MtConnector;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.PointPattern;
import org.optoboard.model.board.PointSource;
import org.optoboard.model.board.SBend;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Spiral;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Taper;
import org.optoboard.model.board.TaperShape;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Via;
import org.optoboard.model.units.Length;

/** Walks a chain of parts, following its width, pitch and layer, and checks that each part fits. */
final class ChainValidator {
  private static final double MAX_RAYS = 1e10;
  private static final double MT_PITCH = 0.25;
  private static final int MT_CHANNELS = 24;
  private static final double SLACK = 1e-12;

  private final int channels;
  private double width;
  private double pitch;
  private Layer layer;
  private long pieces;

  /** Whether a core or a mirror has been passed; a mirror before either leads into the layer. */
  private boolean entered;

  private boolean inLayer = true;

  private ChainValidator(int channels, double width, double pitch, Layer layer) {
    this.channels = channels;
    this.width = width;
    this.pitch = pitch;
    this.layer = layer;
  }

  /** Checks a track whose values are each in range; returns about how many pieces it places. */
  static long check(Track track, Layer layer) throws InvalidBoardException {
    double width = track.getWidth().mm();
    ChainValidator validator =
        track instanceof Bus bus
            ? new ChainValidator(bus.getChannels(), width, bus.getPitch().mm(), layer)
            : new ChainValidator(1, width, 0, layer);
    validator.requireApart(track, "pitch");
    validator.walk(track);
    return validator.pieces * validator.channels;
  }

  private void walk(Chain chain) throws InvalidBoardException {
    List<Part> parts = chain.getParts();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      PartOrder.check(chain, i);
      pieces++;
      if (part instanceof Source source) {
        boolean inCore = i + 1 == parts.size() || !(parts.get(i + 1) instanceof Coupling);
        source(source, inCore);
      } else if (part instanceof Segment segment) {
        requireInLayer(segment);
        entered = true;
        segment(segment);
      } else if (part instanceof Coupling coupling) {
        coupling(coupling);
      }
    }
  }

  private void source(Source source, boolean inCore) throws InvalidBoardException {
    if (inCore) {
      double height = layer.getHeight().mm();
      require(
          Math.abs(source.getOffsetLeft().mm()) <= width / 2 + SLACK,
          source,
          "offsetLeft",
          () -> "the source lies outside the core, which is " + size(width) + " wide");
      require(
          Math.abs(source.getOffsetUp().mm()) <= height / 2 + SLACK,
          source,
          "offsetUp",
          () -> "the source lies outside the core, which is " + size(height) + " high");
    }
    if (source instanceof PointSource point) {
      require(
          point.getPattern() != PointPattern.GAUSS || point.getSigma() != null,
          point,
          "pattern",
          () -> "this pattern needs the attribute 'sigma'");
      require(
          (double) point.getPolarSteps() * point.getAzimuthSteps() <= MAX_RAYS,
          point,
          "polarSteps",
          () -> "a source emits at most 1e10 rays");
    }
  }

  private void segment(Segment segment) throws InvalidBoardException {
    if (segment instanceof Arc arc) {
      requireRadius(arc, arc.getRadius(), span());
    } else if (segment instanceof Taper taper) {
      taper(taper);
    } else if (segment instanceof SBend bend) {
      requireRadius(bend, bend.getRadius(), span());
      requireShift(bend, "offset", bend.getOffset().mm(), bend.getRadius());
    } else if (segment instanceof Splitter splitter) {
      splitter(splitter);
    } else if (segment instanceof Combiner combiner) {
      junction(combiner, combiner.getRadius(), combiner.getPitch(), 0);
      feed(combiner);
    } else if (segment instanceof FanOut fan) {
      requireRadius(fan, fan.getRadius(), width);
      double shift = (fan.getPitch().mm() - pitch) * (channels - 1) / 2;
      require(Math.abs(shift) > 1e-9, fan, "pitch", () -> "no channel would move");
      requireShift(fan, "pitch", shift, fan.getRadius());
      pitch = fan.getPitch().mm();
      requireApart(fan, "pitch");
    } else if (segment instanceof Meander meander) {
      meander(meander);
    } else if (segment instanceof Spiral spiral) {
      spiral(spiral);
    }
  }

  private void taper(Taper taper) throws InvalidBoardException {
    double wallShift = Math.abs(taper.getEndWidth().mm() - width) / 2;
    require(
        taper.getShape() == TaperShape.LINEAR || wallShift < taper.getLength().mm(),
        taper,
        "length",
        () ->
            "a circular taper must be longer than the "
                + size(wallShift)
                + " that each wall moves");
    width = taper.getEndWidth().mm();
    requireApart(taper, "endWidth");
  }

  private void splitter(Splitter splitter) throws InvalidBoardException {
    double offset = Math.abs(splitter.getOffset().mm());
    require(
        offset <= splitter.getPitch().mm() / 2 + SLACK,
        splitter,
        "offset",
        () -> "it must be at most half the pitch");
    junction(splitter, splitter.getRadius(), splitter.getPitch(), offset);
    branch(splitter.getLeft(), true);
    branch(splitter.getRight(), true);
  }

  private void junction(Part part, Length radius, Length apart, double offset)
      throws InvalidBoardException {
    requireRadius(part, radius, width);
    require(
        apart.mm() > width,
        part,
        "pitch",
        () -> "the arms overlap unless it exceeds the width of " + size(width));
    requireShift(part, "pitch", apart.mm() / 2 + offset, radius);
  }

  private ChainValidator branch(@Nullable Branch branch, boolean afterCore)
      throws InvalidBoardException {
    ChainValidator validator = new ChainValidator(1, width, 0, layer);
    validator.entered = afterCore;
    if (branch != null) {
      validator.walk(branch);
    }
    pieces += validator.pieces;
    return validator;
  }

  private void feed(Combiner combiner) throws InvalidBoardException {
    ChainValidator end = branch(combiner.getFeed(), false);
    end.requireInLayer(combiner);
    require(
        Math.abs(end.width - width) < SLACK,
        combiner,
        null,
        () -> "its feed ends " + size(end.width) + " wide, not " + size(width));
  }

  private void via(Via via) throws InvalidBoardException {
    Layer to = via.getTo();
    requireInLayer(via);
    require(!to.equals(layer), via, "to", () -> "the guide is in that layer already");
    double apart = Math.abs(LayerStack.elevation(to) - LayerStack.elevation(layer));
    require(
        apart + SLACK >= (to.getHeight().mm() + layer.getHeight().mm()) / 2,
        via,
        "to",
        () -> "the cores of the two layers overlap in height");
    require(
        channels == 1 || Math.abs(via.getTurn().radians()) <= Math.PI / 2 + SLACK,
        via,
        "turn",
        () -> "a bus turns by at most 90 deg in a via");
    layer = to;
    entered = true;
  }

  private void requireInLayer(Part part) throws InvalidBoardException {
    require(inLayer, part, null, () -> "the mirror before it has led the light out of the layer");
  }

  private void meander(Meander meander) throws InvalidBoardException {
    requireRadius(meander, meander.getRadius(), width);
    double most =
        Bumps.mostAdded(meander.getLength().mm() / meander.getBumps(), meander.getRadius().mm())
            * meander.getBumps();
    require(
        meander.getExtra().mm() <= most + 1e-6,
        meander,
        "extra",
        () -> "this run, radius and number of bumps add at most " + size(most));
    pieces += 4L * meander.getBumps();
  }

  private void spiral(Spiral spiral) throws InvalidBoardException {
    requireRadius(spiral, spiral.getRadius(), span());
    require(
        spiral.getPitch().mm() > width,
        spiral,
        "pitch",
        () -> "the turns touch unless it exceeds the width of " + size(width));
    double least = 2 * Math.PI * spiral.getRadius().mm();
    require(
        spiral.getLength().mm() >= least,
        spiral,
        "length",
        () -> "a spiral of this radius is at least " + size(least) + " long");
    pieces += (long) (spiral.getLength().mm() / least);
  }

  private void coupling(Coupling coupling) throws InvalidBoardException {
    if (coupling instanceof Via via) {
      via(via);
    } else if (coupling instanceof Mirror) {
      inLayer = !entered || !inLayer;
      entered = true;
    } else if (coupling instanceof Lens lens) {
      double sag =
          sag(lens, "frontRadius", lens.getFrontRadius())
              + sag(lens, "backRadius", lens.getBackRadius());
      require(
          sag <= lens.getThickness().mm() + SLACK,
          lens,
          "thickness",
          () -> "the faces meet inside the diameter unless it is at least " + size(sag));
    } else if (coupling instanceof MtConnector connector) {
      require(
          channels <= MT_CHANNELS && Math.abs(pitch - MT_PITCH) < 1e-6,
          connector,
          null,
          () ->
              "an MT ferrule takes up to 24 channels at 250 um, not "
                  + channels
                  + " at "
                  + size(pitch));
    }
  }

  /** How far the rim of a face lies behind its vertex. */
  private static double sag(Lens lens, String name, @Nullable Length face)
      throws InvalidBoardException {
    if (face == null) {
      return 0;
    }
    double radius = face.mm();
    double rim = lens.getDiameter().mm() / 2;
    require(
        Math.abs(radius) >= rim,
        lens,
        name,
        () -> "its size must be at least half the diameter of the lens");
    return radius - Math.copySign(Math.sqrt(radius * radius - rim * rim), radius);
  }

  /** The distance between the outermost walls. */
  private double span() {
    return (channels - 1) * pitch + width;
  }

  private void requireApart(Element element, String name) throws InvalidBoardException {
    require(
        channels == 1 || pitch > width,
        element,
        name,
        () -> "channels " + size(width) + " wide touch at a pitch of " + size(pitch));
  }

  private static void requireRadius(Part part, Length radius, double span)
      throws InvalidBoardException {
    require(
        radius.mm() > span / 2,
        part,
        "radius",
        () -> "it must be more than half the width of " + size(span));
  }

  private static void requireShift(Part part, String name, double shift, Length radius)
      throws InvalidBoardException {
    require(
        Math.abs(shift) <= 2 * radius.mm() + SLACK,
        part,
        name,
        () ->
            "an S-bend of radius "
                + radius
                + " cannot shift a core by "
                + size(Math.abs(shift))
                + ", only by up to twice the radius");
  }

  private static void require(
      boolean holds, Element element, @Nullable String attribute, Supplier<String> reason)
      throws InvalidBoardException {
    if (!holds) {
      throw new InvalidBoardException(element, attribute, reason.get());
    }
  }

  private static String size(double mm) {
    return (mm < 1 ? Length.inMicrometres(mm) : Length.ofMm(mm)).rounded(3);
  }
}
