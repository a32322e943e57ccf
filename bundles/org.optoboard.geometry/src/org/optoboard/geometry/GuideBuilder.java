package org.optoboard.geometry;

import java.util.function.Consumer;

/**
 * Adds the parts of one guide. Each starts where the one before ends, with its heading and width. A
 * part that cannot be made throws an {@link IllegalArgumentException} that says why.
 */
public final class GuideBuilder {
  /** Shorter pieces are left out: they are rounding errors. */
  private static final double SHORTEST = 1e-9;

  private final Track track;
  private final LayoutBuilder layout;
  private String author = "an effect";

  GuideBuilder(Track track, LayoutBuilder layout) {
    this.track = track;
    this.layout = layout;
  }

  /** Where the next part will start. */
  public Pose pose() {
    return track.pose;
  }

  /** The width that the next part will start with. */
  public double width() {
    return track.width;
  }

  /** The layer that the next part will lie on. */
  public Layer layer() {
    return track.layer;
  }

  /** Sets the number by which {@link Site#part()} names the parts added from now on. */
  public GuideBuilder part(int number) {
    track.part = number;
    return this;
  }

  /** A source on the axis. */
  public GuideBuilder source(String id, Launch launch) {
    return source(id, launch, 0, 0);
  }

  /** A source off the axis. */
  public GuideBuilder source(String id, Launch launch, double offsetLeft, double offsetUp) {
    track.addSource(id, launch, offsetLeft, offsetUp);
    return this;
  }

  /** A detector that takes all light. */
  public GuideBuilder detector(String id) {
    return detector(id, Double.POSITIVE_INFINITY, Math.PI / 2);
  }

  /** A round detector that takes light up to an angle to its axis. */
  public GuideBuilder detector(String id, double diameter, double acceptance) {
    track.addDetector(id, diameter, acceptance);
    return this;
  }

  /** A straight. */
  public GuideBuilder straight(double length) {
    addStraight(track, length, false);
    return this;
  }

  /** An arc; a positive sweep turns left. */
  public GuideBuilder arc(double radius, double sweep) {
    addArc(track, radius, sweep, false);
    return this;
  }

  /** A taper with flat or with circular walls. */
  public GuideBuilder taper(double length, double endWidth, boolean circular) {
    if (Math.abs(endWidth - track.width) < SHORTEST) {
      return straight(length);
    }
    track.addPiece(
        circular
            ? Shape.Taper.circular(length, track.width, endWidth)
            : new Shape.Taper(length, track.width, endWidth, 0),
        false);
    return this;
  }

  /** Two opposite arcs that move the guide to the left by an offset. */
  public GuideBuilder sBend(double offset, double radius) {
    addSBend(track, offset, radius, false);
    return this;
  }

  /** How far an S-bend advances along its heading. */
  public static double sBendAdvance(double offset, double radius) {
    return Math.sqrt(Math.abs(offset) * (4 * radius - Math.abs(offset)));
  }

  /**
   * A splitter, which ends this list of parts. Its outputs lie abreast of each other.
   *
   * @param offset moves both outputs to the left
   */
  public GuideBuilder splitter(
      double radius,
      double pitch,
      double offset,
      Consumer<GuideBuilder> left,
      Consumer<GuideBuilder> right) {
    double advance = sBendAdvance(Math.abs(offset) + pitch / 2, radius);
    Track second = track.branch();
    addArm(track, offset + pitch / 2, radius, advance);
    addArm(second, offset - pitch / 2, radius, advance);
    left.accept(this);
    finish();
    GuideBuilder other = new GuideBuilder(second, layout);
    right.accept(other);
    other.finish();
    return this;
  }

  /**
   * A combiner, whose one input is this guide.
   *
   * @param secondOnLeft on which side the second input lies
   * @param feed adds the parts that end at the second input; without any, that input is open
   */
  public GuideBuilder combiner(
      double radius, double pitch, boolean secondOnLeft, Consumer<GuideBuilder> feed) {
    double offset = (secondOnLeft ? pitch : -pitch) / 2;
    addSBend(track, offset, radius, true);
    Drafts.Mark mark = track.drafts.mark();
    int detectors = track.drafts.detectors.size();
    Track second = new Track(track.drafts, track.guide, track.layer, Pose.ORIGIN, track.width);
    second.part = track.part;
    feed.accept(new GuideBuilder(second, layout));
    Track.require(
        track.drafts.detectors.size() == detectors && second.layer.equals(track.layer),
        "a feed can hold neither a detector nor a via");
    Track.require(
        Math.abs(second.width - track.width) < SHORTEST, "a feed must end as wide as its combiner");
    second.part = track.part;
    addSBend(second, -offset, radius, true);
    track.drafts.move(mark, track.pose.then(second.pose.local(Pose.ORIGIN)));
    track.join(second);
    return this;
  }

  /** A thin element that changes each ray, in the medium that the light is in. */
  public GuideBuilder effect(RayEffect effect) {
    return optic(new Optic.Effect(author, effect));
  }

  /** Sets how messages name whoever adds effects from now on. */
  public GuideBuilder author(String name) {
    author = name;
    return this;
  }

  /** A facet, a gap, a lens, a connector or a part whose plug-in is missing. */
  public GuideBuilder optic(Optic optic) {
    track.addFixture(optic.length(), optic);
    return this;
  }

  /**
   * A mirror that leads light out of the layer or, if it is outside, into it.
   *
   * @param above whether the light's way outside lies above the layer
   * @param focalLength of a paraboloid; infinite for a flat mirror
   * @param size of its square aperture; may be infinite
   */
  public GuideBuilder mirror(boolean above, double focalLength, double reflectance, double size) {
    track.expectMirror();
    Optic mirror = fold(above, focalLength, reflectance, size);
    boolean leaving = track.inLayer;
    track.inLayer = true;
    track.addFixture(mirror.length() / 2, mirror);
    track.inLayer = !leaving;
    return this;
  }

  /** A pair of flat mirrors that leads into another layer, turning the guide by an angle. */
  public GuideBuilder via(Layer to, double turn, double reflectance) {
    Track.require(track.inLayer, "a via cannot follow a mirror that leads out of the layer");
    Layer from = track.layer;
    double clear = Math.abs(to.z() - from.z()) - (from.height() + to.height()) / 2;
    Track.require(clear > -SHORTEST, "the two layers of a via overlap in height");
    boolean rising = to.z() > from.z();
    double flat = Double.POSITIVE_INFINITY;
    track.addFixture(
        from.height() / 2,
        fold(rising, flat, reflectance, flat),
        Optic.Gap.of(Math.max(0, clear), from.cladding()),
        new Optic.Twist(rising ? turn : -turn));
    layout.layer(to);
    track.layer = to;
    track.pose = track.pose.turned(turn);
    track.addFixture(to.height() / 2, fold(!rising, flat, reflectance, flat));
    return this;
  }

  void finish() {
    track.finish();
  }

  private Optic fold(boolean above, double focalLength, double reflectance, double size) {
    Layer layer = track.layer;
    return new Optic.Mirror(
        layer.height(), layer.core(), above, track.inLayer, focalLength, reflectance, size);
  }

  private static void addArm(Track arm, double offset, double radius, double advance) {
    addSBend(arm, offset, radius, true);
    addStraight(arm, advance - sBendAdvance(offset, radius), true);
  }

  private static void addSBend(Track to, double offset, double radius, boolean fork) {
    Track.require(
        Math.abs(offset) <= 4 * radius, "an S-bend cannot move a guide by more than four radii");
    double sweep = Math.copySign(2 * Math.asin(Math.sqrt(Math.abs(offset) / (4 * radius))), offset);
    addArc(to, radius, sweep, fork);
    addArc(to, radius, -sweep, fork);
  }

  private static void addStraight(Track to, double length, boolean fork) {
    if (length >= SHORTEST) {
      to.addPiece(new Shape.Straight(length, to.width), fork);
    }
  }

  private static void addArc(Track to, double radius, double sweep, boolean fork) {
    Track.require(radius >= to.width / 2, "a radius must be at least half the width");
    if (radius * Math.abs(sweep) >= SHORTEST) {
      int count = (int) Math.max(1, Math.ceil(Math.abs(sweep) / Math.PI - 1e-12));
      for (int i = 0; i < count; i++) {
        to.addPiece(new Shape.Arc(radius, sweep / count, to.width), fork);
      }
    }
  }
}
