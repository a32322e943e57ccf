package org.optoboard.layout.rules;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Port;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.cells.Cell;

/** The open end of one guide, butted against the open start of another so that light passes. */
record Joint(Port end, Port start) {
  /** Faces that are turned by more than this against each other leave a wedge between them. */
  private static final double SQUARE = Math.toRadians(1);

  static List<Joint> all(Layout layout) {
    List<Port> starts = new ArrayList<>();
    STRtree index = new STRtree();
    for (Port port : layout.ports()) {
      if (port.input()) {
        index.insert(surroundings(port), starts.size());
        starts.add(port);
      }
    }
    List<Joint> joints = new ArrayList<>();
    for (Port port : layout.ports()) {
      if (!port.input()) {
        index.query(
            surroundings(port),
            number -> {
              Joint joint = new Joint(port, starts.get((Integer) number));
              if (joint.passesLight()) {
                joints.add(joint);
              }
            });
      }
    }
    return joints;
  }

  private static Envelope surroundings(Port port) {
    Pose pose = port.site().pose();
    Envelope envelope = new Envelope(pose.x(), pose.x(), pose.y(), pose.y());
    envelope.expandBy(port.width());
    return envelope;
  }

  Point place() {
    return end.site().pose().point();
  }

  /** The larger of the steps in the two walls, doubled: for centred cores, the change in width. */
  double step() {
    return Math.abs(end.width() - start.width()) + 2 * Math.abs(offset().y());
  }

  private Pose offset() {
    return end.site().pose().local(start.site().pose());
  }

  private boolean passesLight() {
    Pose offset = offset();
    return end.site().layer().id().equals(start.site().layer().id())
        && offset.x() <= Cell.BUTT_TOLERANCE
        && offset.x() > -end.width() / 2
        && Math.abs(offset.y()) < Math.max(end.width(), start.width()) / 2
        && Math.abs(Math.IEEEremainder(offset.heading(), 2 * Math.PI)) < SQUARE;
  }
}
