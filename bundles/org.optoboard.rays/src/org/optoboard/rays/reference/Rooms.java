package org.optoboard.rays.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.walls.WallOptics;

/** The rooms that one thread's light has reached. */
final class Rooms {
  private final double wavelength;
  private final Map<Cell, Room> rooms = new LinkedHashMap<>();

  Rooms(double wavelength) {
    this.wavelength = wavelength;
  }

  Room of(Cell cell) {
    return rooms.computeIfAbsent(cell, c -> new Room(c, new WallOptics(c.layer(), wavelength)));
  }

  /** The room behind the far face of one that continues. */
  Room after(Room room) {
    if (room.next == null) {
      room.next = of(Objects.requireNonNull(room.cell.next()));
    }
    return room.next;
  }

  List<Room.Door> doors(Room room) {
    if (room.doors == null) {
      List<Room.Door> doors = new ArrayList<>();
      for (Cell other : room.cell.neighbours()) {
        Pose start = room.cell.pose().local(other.pose());
        Pose end = start.then(other.shape().pose(other.shape().length()));
        boolean ends = other.detector() != null || !other.optics().isEmpty();
        doors.add(
            new Room.Door(
                of(other), Room.Placement.of(start), ends ? Room.Placement.of(end) : null));
      }
      room.doors = doors;
    }
    return room.doors;
  }

  /** Hands all that the rooms have booked to a sink. */
  void flush(TraceSink sink) {
    for (Room room : rooms.values()) {
      room.ledger.flush(room.cell, sink);
      if (room.next != null && room.passed > 0) {
        sink.pass(room.cell, room.next.cell, room.passed);
      }
    }
  }
}
