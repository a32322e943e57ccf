package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.List;

/** What the builders of one layout have placed so far. */
final class Drafts {
  final double wavelength;
  final List<Piece> pieces = new ArrayList<>();
  final List<Source> sources = new ArrayList<>();
  final List<Detector> detectors = new ArrayList<>();
  final List<Fixture> fixtures = new ArrayList<>();
  final List<Port> ports = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  Drafts(double wavelength) {
    this.wavelength = wavelength;
  }

  /** How much had been placed at one time. */
  record Mark(int pieces, int sources, int fixtures, int ports) {}

  Mark mark() {
    return new Mark(pieces.size(), sources.size(), fixtures.size(), ports.size());
  }

  void connectPiece(int index, Outlet outlet) {
    pieces.set(index, with(pieces.get(index), pieces.get(index).site(), outlet));
  }

  void connectSource(int index, Outlet outlet) {
    sources.set(index, with(sources.get(index), sources.get(index).site(), outlet));
  }

  /** Takes all that was placed since a mark as given in a frame. Detectors cannot be moved. */
  void move(Mark since, Pose frame) {
    tail(pieces, since.pieces()).replaceAll(p -> with(p, p.site().movedBy(frame), p.outlet()));
    tail(sources, since.sources()).replaceAll(s -> with(s, s.site().movedBy(frame), s.outlet()));
    tail(fixtures, since.fixtures())
        .replaceAll(f -> new Fixture(f.site().movedBy(frame), f.width(), f.length()));
    tail(ports, since.ports())
        .replaceAll(p -> new Port(p.site().movedBy(frame), p.width(), p.input()));
  }

  /** Stacks the fixtures that were placed since a mark above one pose. */
  void stackFixtures(Mark since, Pose pose) {
    tail(fixtures, since.fixtures())
        .replaceAll(
            f -> {
              Site site = f.site();
              return new Fixture(
                  new Site(site.guide(), site.part(), site.layer(), pose), f.width(), 0);
            });
  }

  private static <T> List<T> tail(List<T> list, int from) {
    return list.subList(from, list.size());
  }

  private static Piece with(Piece p, Site site, Outlet outlet) {
    return new Piece(p.index(), site, p.shape(), p.previous(), outlet, p.fork(), p.branched());
  }

  private static Source with(Source s, Site site, Outlet outlet) {
    return new Source(
        s.id(), site, s.width(), s.wavelength(), s.launch(), s.offsetLeft(), s.offsetUp(), outlet);
  }
}
