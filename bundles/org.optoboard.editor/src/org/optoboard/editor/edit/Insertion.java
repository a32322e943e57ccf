package org.optoboard.editor.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.editor.scene.Scene;
import org.optoboard.engine.placement.Stretch;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Combiner;
import org.optoboard.model.board.Component;
import org.optoboard.model.board.Connector;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Via;

/** Puts a new part from the palette where the user points. */
public final class Insertion {
  private final Scene scene;
  private final EClass type;
  private final boolean forBus;
  private final @Nullable String contribution;

  /** If {@code forBus} is set, the part goes on buses only, and starts one on empty board. */
  public Insertion(Scene scene, EClass type, boolean forBus) {
    this(scene, type, forBus, null);
  }

  /** Inserts the component or source that a plug-in contributes under an id. */
  public Insertion(Scene scene, EClass type, boolean forBus, @Nullable String contribution) {
    this.contribution = contribution;
    this.scene = scene;
    this.type = type;
    this.forBus = forBus;
  }

  /** Whether the part starts a guide, rather than continuing one. */
  public boolean isSource() {
    return BoardPackage.Literals.SOURCE.isSuperTypeOf(type);
  }

  /** Whether the part can go on a track of this kind. */
  public boolean suits(Track track) {
    return !forBus || track instanceof Bus;
  }

  /** Starts a new track with the part. */
  public Part alone(Layer layer, Pose start) throws RefusedException {
    Track track = Parts.newTrack(layer, start, forBus);
    return insert(track, track, 0);
  }

  /** Adds the part at an open end. */
  public Part at(OpenEnd end) throws RefusedException {
    Part part =
        newPart(scene.layer(end.layer()), Elements.channels(end.track()), end.width(), end.pitch());
    List<Part> parts = end.chain().getParts();
    parts.add(end.isInput() ? 0 : parts.size(), part);
    return part;
  }

  /**
   * Adds the part to the guide of an existing one: a source at its start, a detector at its end, a
   * connector or a via at the point itself, and anything else after that part.
   */
  public Part on(Part host, Point point) throws RefusedException {
    Track track = Objects.requireNonNull(Elements.trackOf(host));
    Chain chain = (Chain) host.eContainer();
    if (isSource()) {
      return source(
          host instanceof Combiner combiner
              ? feedOf(combiner)
              : chain.eContainer() instanceof Combiner ? chain : track,
          track);
    }
    if (type.equals(BoardPackage.Literals.DETECTOR)) {
      return insert(track, chain, chain.getParts().size());
    }
    int index = chain.getParts().indexOf(host);
    if (host instanceof Detector || host instanceof Splitter) {
      return insert(track, chain, index);
    }
    Optional<Stretch> stretch = scene.of(track).stretch(host);
    Part part = insert(track, chain, index + 1);
    if (host instanceof Straight straight
        && stretch.isPresent()
        && (part instanceof Connector || part instanceof Via || part instanceof Component)) {
      double before = stretch.get().start().local(point).x();
      double after = straight.getLength().mm() - before;
      if (Math.min(before, after) > Waypoints.SHORTEST) {
        straight.setLength(straight.getLength().withMm(before));
        chain.getParts().add(index + 2, Parts.straight(after));
      }
    }
    return part;
  }

  private Part newPart(Layer layer, int channels, double width, double pitch)
      throws RefusedException {
    Part part = Parts.newPart(type, layer, channels, width, pitch);
    if (contribution != null && part instanceof Contributed contributed) {
      contributed.setType(contribution);
    }
    return part;
  }

  private static Chain feedOf(Combiner combiner) {
    if (combiner.getFeed() == null) {
      combiner.setFeed(BoardFactory.eINSTANCE.createBranch());
    }
    return combiner.getFeed();
  }

  /** A source takes the place, and the id, of one that is there already. */
  private Part source(Chain chain, Track track) throws RefusedException {
    Part part = insert(track, chain, 0);
    if (chain.getParts().size() > 1 && chain.getParts().get(1) instanceof Source old) {
      chain.getParts().remove(old);
      part.setId(old.getId());
    }
    return part;
  }

  private Part insert(Track track, Chain chain, int index) throws RefusedException {
    List<Part> parts = chain.getParts();
    Optional<Stretch> before =
        index == 0 ? Optional.empty() : scene.of(track).stretch(parts.get(index - 1));
    Part part =
        newPart(
            before.map(stretch -> scene.layer(stretch.endLayer())).orElse(Elements.layerOf(track)),
            Elements.channels(track),
            before.map(Stretch::endWidth).orElse(track.getWidth().mm()),
            before
                .map(Stretch::endPitch)
                .orElse(track instanceof Bus bus ? bus.getPitch().mm() : 0.0));
    if (part instanceof Splitter splitter && index < parts.size()) {
      splitter.setLeft(BoardFactory.eINSTANCE.createBranch());
      splitter.getLeft().getParts().addAll(List.copyOf(parts.subList(index, parts.size())));
    }
    parts.add(index, part);
    return part;
  }
}
