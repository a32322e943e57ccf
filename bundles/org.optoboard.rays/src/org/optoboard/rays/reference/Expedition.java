package org.optoboard.rays.reference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.sources.Emitter;
import org.optoboard.rays.walls.Scatterer;

/** Follows photons one by one, from room to room and through the couplers between them. */
final class Expedition {
  /** Light that passes more rooms than this circles in a ring, and is given up. */
  private static final int MOST_ROOMS = 10_000_000;

  private final Rooms rooms;
  private final TraceSink sink;
  private final Photon photon = new Photon();
  private final Bouncer bouncer;
  private final Map<Room, Coupler> couplers = new HashMap<>();
  private final Map<List<Room>, Batch> waiting = new LinkedHashMap<>();
  private long reflections;

  Expedition(double wavelength, TraceSink sink, @Nullable Consumer<Point> turns) {
    this.sink = sink;
    rooms = new Rooms(wavelength);
    bouncer = new Bouncer(rooms, photon, turns);
  }

  /** Traces so many rays, the first of which has the given number. */
  void launch(Emitter.Cursor source, Coupler coupler, long first, int count) throws InputException {
    Batch emitted = new Batch(null, coupler);
    for (int done = 0; done < count; done += Batch.CAPACITY) {
      source.next(emitted.rays, Math.min(Batch.CAPACITY, count - done));
      for (int i = 0; i < emitted.rays.count; i++) {
        emitted.draws[i] = Scatterer.firstDraw(first + done + i);
        emitted.budgets[i] = Scatterer.UNDRAWN;
      }
      release(emitted);
      while (!waiting.isEmpty()) {
        release(Objects.requireNonNull(waiting.remove(waiting.keySet().iterator().next())));
      }
    }
    rooms.flush(sink);
  }

  /** The reflections, since their last coupling part, of all photons that reached a detector. */
  long reflections() {
    return reflections;
  }

  private void release(Batch batch) throws InputException {
    sink.checkCancelled();
    Cell next = batch.coupler.pass(batch.rays, batch.from, sink);
    if (next != null) {
      sink.pass(batch.from, next, batch.rays.totalPower());
      Room room = rooms.of(next);
      for (int i = 0; i < batch.rays.count; i++) {
        if (batch.rays.power[i] > 0) {
          batch.load(i, photon);
          follow(room);
        }
      }
    }
  }

  private void follow(Room first) throws InputException {
    photon.reflections = 0;
    Room room = first;
    for (int passed = 0; passed < MOST_ROOMS; passed++) {
      Room exit = bouncer.cross(room);
      if (exit == null) {
        return;
      } else if (!exit.continues) {
        queue(room, exit);
        return;
      }
      Room next = rooms.after(exit);
      if (exit.equals(room)) {
        room.passed += photon.power;
      } else {
        sink.pass(room.cell, next.cell, photon.power);
      }
      room = next;
    }
    room.ledger.add(Loss.CROSSINGS, photon.power);
  }

  private void queue(Room entry, Room exit) throws InputException {
    Coupler coupler = couplers.get(exit);
    if (coupler == null) {
      coupler = Coupler.after(exit.cell);
      couplers.put(exit, coupler);
    }
    List<Room> way = List.of(entry, exit);
    Batch batch = waiting.get(way);
    if (batch == null) {
      batch = new Batch(entry.cell, coupler);
      waiting.put(way, batch);
    }
    batch.add(photon);
    if (exit.cell.detector() != null) {
      reflections += photon.reflections;
    }
  }
}
