package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.List;

/** The growing end of a guide: where the next part goes, and what it must be connected to. */
final class Track {
  final Drafts drafts;
  final String guide;
  Layer layer;
  Pose pose;
  double width;
  int part;

  /** False between a mirror that leads out of the layer and one that leads back in. */
  boolean inLayer = true;

  boolean branched;

  /** The pieces that end here: two after a combiner. */
  private final List<Integer> ends = new ArrayList<>();

  private final List<Optic> optics = new ArrayList<>();
  private final Drafts.Mark begin;
  private final Pose start;
  private int previous = Piece.NONE;
  private int source = -1;
  private boolean begun;
  private boolean closed;

  Track(Drafts drafts, String guide, Layer layer, Pose start, double width) {
    this.drafts = drafts;
    this.guide = guide;
    this.layer = layer;
    this.start = start;
    this.width = width;
    pose = start;
    begin = drafts.mark();
  }

  Site site() {
    return new Site(guide, part, layer, pose);
  }

  /** A second track that shares this one's face. It must be taken before this one goes on. */
  Track branch() {
    Track other = new Track(drafts, guide, layer, pose, width);
    other.part = part;
    other.previous = previous;
    other.begun = true;
    other.branched = true;
    branched = true;
    return other;
  }

  /** Lets another track end on this one's face. */
  void join(Track other) {
    ends.addAll(other.ends);
  }

  void addSource(String id, Launch launch, double offsetLeft, double offsetUp) {
    require(!begun, "a source must be the first part");
    begun = true;
    source = drafts.sources.size();
    drafts.sources.add(
        new Source(
            id, site(), width, drafts.wavelength, launch, offsetLeft, offsetUp, Outlet.OPEN));
  }

  void addPiece(Shape shape, boolean fork) {
    require(inLayer, "a guide cannot follow a mirror that leads out of the layer");
    begin();
    int index = drafts.pieces.size();
    connect(new Outlet(optics, index, null));
    Piece piece = new Piece(index, site(), shape, previous, Outlet.OPEN, fork, branched);
    drafts.pieces.add(piece);
    ends.add(index);
    previous = index;
    pose = piece.end();
    width = shape.endWidth();
  }

  /** Adds a coupling part that takes so much room along the axis. */
  void addFixture(double length, Optic... steps) {
    begin();
    double extent = inLayer ? length : 0;
    drafts.fixtures.add(new Fixture(site(), width, extent));
    optics.addAll(List.of(steps));
    pose = pose.moved(extent, 0);
  }

  /** Before the first mirror of a guide that has no core yet, light runs across the layer. */
  void expectMirror() {
    if (previous == Piece.NONE && optics.stream().noneMatch(Optic.Mirror.class::isInstance)) {
      pose = start;
      inLayer = false;
      drafts.stackFixtures(begin, start);
    }
  }

  void addDetector(String id, double diameter, double acceptance) {
    begin();
    boolean onCore =
        previous != Piece.NONE && optics.stream().allMatch(Optic.Attenuator.class::isInstance);
    Detector detector = new Detector(id, site(), width, diameter, acceptance, onCore);
    drafts.detectors.add(detector);
    connect(new Outlet(optics, Piece.NONE, detector));
    closed = true;
  }

  /** Ends the track; nothing more can be added. */
  void finish() {
    if (!closed) {
      begin();
      connect(new Outlet(optics, Piece.NONE, null));
      drafts.ports.add(new Port(site(), width, false));
      closed = true;
    }
  }

  private void begin() {
    require(!closed, "no part can follow a detector or a splitter");
    if (!begun) {
      drafts.ports.add(new Port(site(), width, true));
      begun = true;
    }
  }

  private void connect(Outlet outlet) {
    if (source >= 0) {
      drafts.connectSource(source, outlet);
      source = -1;
    }
    ends.forEach(end -> drafts.connectPiece(end, outlet));
    ends.clear();
    optics.clear();
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
