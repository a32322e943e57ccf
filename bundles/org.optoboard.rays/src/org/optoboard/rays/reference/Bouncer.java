package org.optoboard.rays.reference;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Loss;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.walls.Scatterer;
import org.optoboard.rays.walls.WallOptics;

/** Moves a photon from wall to wall, through a room and those that overlap it, to a face. */
final class Bouncer {
  private static final double BEHIND_WALL = 1e-9;
  private static final int MOST_EVENTS = 100_000_000;
  private static final int MOST_DOORS_ON_ONE_SPOT = 3;

  private final Rooms rooms;
  private final Photon photon;
  private final @Nullable Consumer<Point> turns;
  private int doorsOnOneSpot;

  /** Makes one for a photon; it tells each point where the photon turns, if anybody listens. */
  Bouncer(Rooms rooms, Photon photon, @Nullable Consumer<Point> turns) {
    this.rooms = rooms;
    this.photon = photon;
    this.turns = turns;
  }

  /**
   * Takes the photon from a room's near face to a far face, and into that face's frame.
   *
   * @return the room of that face, or null if the photon is lost
   */
  @Nullable Room cross(Room entry) {
    attenuate(entry, entry.cell.crossingTransmission(), Loss.CROSSINGS);
    Room exit = entry.plain && turns == null ? crossPlain(entry) : crossAny(entry);
    Medium core = entry.cell.layer().core();
    photon.delay += photon.path * core.slowness();
    if (core.absorption() > 0) {
      double kept = photon.power * Math.exp(-core.absorption() * photon.path);
      entry.ledger.add(Loss.MATERIAL, photon.power - kept);
      photon.power = kept;
    }
    photon.path = 0;
    return photon.power > 0 ? exit : null;
  }

  /** The inner loop of a long link: all four walls are flat, ideal and shut. */
  private Room crossPlain(Room room) {
    double acceptance = room.walls.acceptance();
    double toEnd = room.farFace.x() / photon.dx;
    double sideSpeed = Math.abs(photon.dy);
    double y = photon.y;
    double dy = photon.dy;
    double remaining = toEnd;
    double perSpeed = 1 / sideSpeed;
    for (double toWall = (room.halfWidth - Math.copySign(1, dy) * y) * perSpeed;
        toWall < remaining;
        toWall = 2 * room.halfWidth * perSpeed) {
      if (sideSpeed > acceptance) {
        attenuate(room, 0, room.cause);
        return room;
      }
      remaining -= toWall;
      y = dy > 0 ? room.halfWidth : -room.halfWidth;
      dy = -dy;
      photon.reflections++;
    }
    climb(room, room, toEnd);
    photon.y = y + remaining * dy;
    photon.dy = dy;
    return room;
  }

  private @Nullable Room crossAny(Room entry) {
    Room room = entry;
    doorsOnOneSpot = 0;
    for (int event = 0; event < MOST_EVENTS && photon.power > 0; event++) {
      double toLeft = room.left.path(photon);
      double toRight = room.right.path(photon);
      double toSide = toLeft < toRight ? toLeft : toRight;
      double toFar = room.farFace.path(photon);
      double toNear = Room.Placement.ABOUT_TURN.path(photon);
      double toFace = toFar < toNear ? toFar : toNear;
      double path = toSide < toFace ? toSide : toFace;
      Room ended = room.cell.overlapped() ? endAtDoor(entry, room, path) : null;
      if (ended != null) {
        return ended;
      }
      move(entry, room, path);
      Room behind;
      if (toSide < toFace) {
        Side side = toLeft < toRight ? room.left : room.right;
        behind = through(room, side.normalX(photon.x), side.normalY(photon.y), BEHIND_WALL);
        if (behind == null) {
          reflect(entry, room, side);
          continue;
        }
      } else {
        boolean far = isAtFarFace(room);
        Room.Placement face = far ? room.farFace : Room.Placement.ABOUT_TURN;
        Room exit = far ? room : rooms.of(room.cell.reversed());
        behind =
            exit.cell.endsOpen()
                ? through(room, face.cos(), face.sin(), Cell.BUTT_TOLERANCE)
                : null;
        if (behind == null) {
          leave(room, face);
          return exit;
        }
      }
      room = behind;
    }
    attenuate(entry, 0, room.cause);
    return null;
  }

  /** Both faces of a half turn lie in one plane, so it is the position that tells them apart. */
  private boolean isAtFarFace(Room room) {
    Room.Placement face = room.farFace;
    return face.cos() < -0.5
        ? Math.abs(photon.y - face.y()) < Math.abs(photon.y)
        : Math.abs(face.beyond(photon.x, photon.y)) < Math.abs(photon.x);
  }

  /** Ends the photon on another room's detector or optics, if it meets them within a path. */
  private @Nullable Room endAtDoor(Room entry, Room room, double within) {
    double nearest = within + BEHIND_WALL;
    Room ended = null;
    Room.Placement face = null;
    for (Room.Door door : rooms.doors(room)) {
      Room.Placement outlet = door.outlet();
      if (outlet != null && outlet.beyond(photon.x, photon.y) < -BEHIND_WALL) {
        double path = outlet.path(photon);
        double beside = outlet.beside(photon.x + path * photon.dx, photon.y + path * photon.dy);
        if (path < nearest && Math.abs(beside) <= door.room().cell.shape().endWidth() / 2) {
          nearest = path;
          ended = door.room();
          face = outlet;
        }
      }
    }
    if (face != null) {
      move(entry, room, nearest);
      leave(room, face);
    }
    return ended;
  }

  private void leave(Room room, Room.Placement face) {
    mark(room);
    photon.enter(face);
    photon.x = 0;
  }

  /** Takes the photon into the room, if any, that lies so far behind a boundary. */
  private @Nullable Room through(Room room, double normalX, double normalY, double reach) {
    if (room.cell.overlapped() && doorsOnOneSpot < MOST_DOORS_ON_ONE_SPOT) {
      double x = photon.x + reach * normalX;
      double y = photon.y + reach * normalY;
      for (Room.Door door : rooms.doors(room)) {
        if (door.room().contains(door.placement().beyond(x, y), door.placement().beside(x, y))) {
          photon.enter(door.placement());
          doorsOnOneSpot++;
          return door.room();
        }
      }
    }
    return null;
  }

  private void move(Room entry, Room room, double path) {
    photon.x += path * photon.dx;
    photon.y += path * photon.dy;
    if (path > BEHIND_WALL) {
      doorsOnOneSpot = 0;
    }
    climb(entry, room, path);
  }

  /** Bounces between floor and lid along a path. Neither changes the course in plan. */
  private void climb(Room entry, Room room, double path) {
    double speed = Math.abs(photon.dz);
    double remaining = path;
    double z = photon.z;
    double dz = photon.dz;
    double headroom = room.halfHeight - (dz > 0 ? z : -z);
    if (headroom < remaining * speed) {
      double reflectance = room.walls.reflectance(speed);
      double lag =
          room.walls.shift(speed, 2 * room.halfHeight) * room.cell.layer().core().slowness();
      double across = 2 * room.halfHeight / speed;
      for (double toWall = headroom / speed; toWall < remaining; toWall = across) {
        remaining -= toWall;
        z = dz > 0 ? room.halfHeight : -room.halfHeight;
        dz = -dz;
        photon.reflections++;
        if (reflectance < 1 || lag != 0) {
          photon.delay += lag;
          attenuate(entry, reflectance, room.walls.cause(speed, Loss.COUPLING));
          if (photon.power == 0) {
            break;
          }
        }
      }
    }
    photon.z = z + remaining * dz;
    photon.dz = dz;
    photon.path += path;
  }

  private void reflect(Room entry, Room room, Side side) {
    mark(room);
    double normalX = side.normalX(photon.x);
    double normalY = side.normalY(photon.y);
    double sine = Math.abs(photon.dx * normalX + photon.dy * normalY);
    double scale = 2 * sine * (2 - normalX * normalX - normalY * normalY);
    photon.dx -= scale * normalX;
    photon.dy -= scale * normalY;
    photon.reflections++;
    WallOptics walls = room.walls;
    attenuate(entry, walls.reflectance(sine), walls.cause(sine, entry.cause));
    if (walls.ideal() || photon.power == 0) {
      return;
    }
    Shape shape = room.cell.shape();
    double slowness = room.cell.layer().core().slowness();
    if (side instanceof Side.Cylinder cylinder && cylinder.concave()) {
      double planar = Math.sqrt(1 - photon.dz * photon.dz);
      attenuate(entry, walls.tunnelling(sine, planar, cylinder.radius()), Loss.BENDS);
      photon.delay +=
          walls.bendShift(sine, planar, cylinder.radius(), shape.startWidth()) * slowness;
    } else if (!(shape instanceof Shape.Arc)) {
      photon.delay += walls.shift(sine, shape.startWidth()) * slowness;
    }
    if (photon.scatterer.strikes(walls, walls.hazard(sine))) {
      scatter(entry, walls, sine, normalX, normalY);
    }
  }

  private void scatter(Room entry, WallOptics walls, double sine, double normalX, double normalY) {
    Scatterer scatterer = photon.scatterer;
    double tangential = photon.dy * normalX - photon.dx * normalY;
    if (scatterer.scatter(walls, sine, Math.abs(tangential), photon.dz)) {
      double along = Math.copySign(scatterer.along, tangential);
      photon.dx = -along * normalY - scatterer.away * normalX;
      photon.dy = along * normalX - scatterer.away * normalY;
      photon.dz = scatterer.rise;
    } else {
      attenuate(entry, 0, Loss.ROUGHNESS);
    }
  }

  private void attenuate(Room entry, double factor, Loss cause) {
    photon.power = entry.ledger.attenuate(photon.power, factor, cause);
  }

  private void mark(Room room) {
    if (turns != null) {
      turns.accept(room.cell.pose().point(photon.x, photon.y));
    }
  }
}
