package org.optoboard.rays.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Loss;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.walls.Ledger;
import org.optoboard.rays.walls.WallOptics;

/** A cell as a solid, with the power that one thread has seen enter it and get lost in it. */
final class Room {
  final Cell cell;
  final WallOptics walls;
  final Loss cause;
  final Side left;
  final Side right;
  final Placement farFace;
  final double halfHeight;
  final double halfWidth;
  final Ledger ledger = new Ledger();

  /** Whether the far face leads straight into the next room. */
  final boolean continues;

  /** Whether it is a straight with ideal walls that no other core touches. */
  final boolean plain;

  /** The power that went from here into the next room. */
  double passed;

  @Nullable Room next;
  @Nullable List<Door> doors;

  /** A frame, given in a room's own. */
  record Placement(double x, double y, double cos, double sin) {
    static final Placement ABOUT_TURN = new Placement(0, 0, -1, 0);

    static Placement of(Pose pose) {
      return new Placement(pose.x(), pose.y(), Math.cos(pose.heading()), Math.sin(pose.heading()));
    }

    /** How far a point lies beyond the plane through this frame's origin. */
    double beyond(double pointX, double pointY) {
      return (pointX - x) * cos + (pointY - y) * sin;
    }

    double beside(double pointX, double pointY) {
      return (pointY - y) * cos - (pointX - x) * sin;
    }

    /** The path until a photon passes forwards through that plane, or infinity. */
    double path(Photon photon) {
      double speed = photon.dx * cos + photon.dy * sin;
      double room = -beyond(photon.x, photon.y);
      return speed > 0 ? (room > 0 ? room / speed : 0) : Double.POSITIVE_INFINITY;
    }
  }

  /** A room that may overlap this one; its outlet is null unless light ends at its far face. */
  record Door(Room room, Placement placement, @Nullable Placement outlet) {}

  Room(Cell cell, WallOptics walls) {
    this.cell = cell;
    this.walls = walls;
    Shape shape = cell.shape();
    cause = Ledger.causeIn(cell);
    left = Side.of(shape, 1);
    right = Side.of(shape, -1);
    farFace = Placement.of(shape.pose(shape.length()));
    halfHeight = cell.layer().height() / 2;
    halfWidth = Math.max(shape.startWidth(), shape.endWidth()) / 2;
    continues = cell.next() != null && cell.optics().isEmpty();
    plain = shape instanceof Shape.Straight && walls.ideal() && !cell.overlapped();
  }

  boolean contains(double x, double y) {
    return x >= 0
        && farFace.beyond(x, y) <= 0
        && left.inside(x, y)
        && right.inside(x, y)
        && (cell.shape() instanceof Shape.Arc || Math.abs(y) <= halfWidth);
  }
}
