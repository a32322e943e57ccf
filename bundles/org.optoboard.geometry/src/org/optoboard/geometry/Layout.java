package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.optoboard.geometry.cells.Cells;

/** A board, placed: a snapshot that any thread may read. Made by a {@link LayoutBuilder}. */
public final class Layout {
  private final double wavelength;
  private final Substrate substrate;
  private final Limits limits;
  private final List<Ribbon> ribbons;
  private final List<Layer> layers;
  private final List<Piece> pieces;
  private final List<Source> sources;
  private final List<Detector> detectors;
  private final List<Fixture> fixtures;
  private final List<Port> ports;
  private final List<String> warnings;
  private volatile @Nullable HPRtree index;
  private @Nullable Cells cells;

  Layout(
      double wavelength,
      Substrate substrate,
      Limits limits,
      List<Ribbon> ribbons,
      List<Layer> layers,
      Drafts drafts) {
    this.wavelength = wavelength;
    this.substrate = substrate;
    this.limits = limits;
    this.ribbons = List.copyOf(ribbons);
    this.layers = List.copyOf(layers);
    pieces = List.copyOf(drafts.pieces);
    sources = List.copyOf(drafts.sources);
    detectors = List.copyOf(drafts.detectors);
    fixtures = List.copyOf(drafts.fixtures);
    ports = List.copyOf(drafts.ports);
    warnings = List.copyOf(drafts.warnings);
  }

  /** The wavelength in vacuum, in millimetres. */
  public double wavelength() {
    return wavelength;
  }

  /** The outline, its openings and the keep-outs. */
  public Substrate substrate() {
    return substrate;
  }

  /** The limits of the design rules. */
  public Limits limits() {
    return limits;
  }

  /** The buses. */
  public List<Ribbon> ribbons() {
    return ribbons;
  }

  /** The optical layers. */
  public List<Layer> layers() {
    return layers;
  }

  /** All pieces; those of one guide follow each other. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** All sources, in the order of their guides. */
  public List<Source> sources() {
    return sources;
  }

  /** All detectors, in the order of their guides. */
  public List<Detector> detectors() {
    return detectors;
  }

  /** All coupling parts. */
  public List<Fixture> fixtures() {
    return fixtures;
  }

  /** What holds for every result of the board, such as a material used outside its range. */
  public List<String> warnings() {
    return warnings;
  }

  /** All open ends. */
  public List<Port> ports() {
    return ports;
  }

  /** The pieces, of all layers, whose bounds meet a box; in the order of {@link #pieces()}. */
  public List<Piece> near(Box box) {
    List<Piece> found = new ArrayList<>();
    HPRtree tree = index;
    (tree == null ? buildIndex() : tree).query(envelope(box), item -> found.add((Piece) item));
    found.sort(Comparator.comparingInt(Piece::index));
    return found;
  }

  /** The other pieces of the same layer whose bounds come within a distance of a piece's. */
  public List<Piece> near(Piece piece, double distance) {
    List<Piece> found = near(piece.bounds().grown(distance));
    String layer = piece.site().layer().id();
    found.removeIf(
        other -> other.index() == piece.index() || !other.site().layer().id().equals(layer));
    return found;
  }

  /** The places where the centre line of a piece crosses another of its layer, in order. */
  public List<Crossing> crossings(Piece piece) {
    List<Crossing> crossings = new ArrayList<>();
    for (Piece other : near(piece, 0)) {
      crossings.addAll(Crossing.between(piece, other));
    }
    crossings.sort(Comparator.comparingDouble(Crossing::station));
    return crossings;
  }

  /** The cores, cut up for tracing. */
  public synchronized Cells cells() {
    if (cells == null) {
      cells = new Cells(this);
    }
    return cells;
  }

  private synchronized HPRtree buildIndex() {
    HPRtree tree = index;
    if (tree == null) {
      tree = new HPRtree();
      for (Piece piece : pieces) {
        tree.insert(envelope(piece.bounds()), piece);
      }
      tree.build();
      index = tree;
    }
    return tree;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }
}
