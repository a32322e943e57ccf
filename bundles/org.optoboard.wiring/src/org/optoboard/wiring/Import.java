package org.optoboard.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.optoboard.api.Arguments;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Cutout;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.Ids;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;

/** Puts what an importer has read into a board. */
public final class Import {
  private final Board board;
  private final Ids ids;

  private Import(Board board) {
    this.board = board;
    ids = new Ids(board);
  }

  /** The installed importers. */
  public static Catalogue<Importer> installed() {
    return Catalogue.installed("importers", "format", Importer.class);
  }

  /** The importers for a file's extension; the first is the usual one. Faulty ones are left out. */
  public static List<Extension<Importer>> forFile(Path file) throws InputException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    List<Extension<Importer>> found =
        installed().all().stream()
            .filter(
                importer ->
                    extensions(importer).stream()
                        .anyMatch(extension -> name.endsWith("." + extension)))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          file
              + ": no importer reads this kind of file; they read ."
              + String.join(", .", extensions()));
    }
    return found;
  }

  /** The extensions of all files that can be imported. */
  public static List<String> extensions() {
    return installed().all().stream()
        .flatMap(importer -> extensions(importer).stream())
        .distinct()
        .toList();
  }

  /** Reads a file. Whatever a plug-in throws becomes a message that names it. */
  public static Imported read(
      Extension<Importer> importer, Path file, Map<String, String> values, Progress progress)
      throws InputException {
    try {
      return Objects.requireNonNull(
          importer.get().read(file, Arguments.of(importer.get().parameters(), values), progress));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new InputException(
          file
              + ": the format \""
              + importer.id()
              + "\" of plug-in "
              + importer.info().plugin()
              + " failed: "
              + e);
    }
  }

  /** A board to import into when there is none: one layer of 50 µm polymer cores, for 850 nm. */
  public static Board newBoard(Path file) {
    Board board = (Board) Schema.create(BoardPackage.Literals.BOARD);
    board.setFolder(file.toAbsolutePath().getParent());
    Layer layer = (Layer) Schema.create(BoardPackage.Literals.LAYER);
    layer.setId("optical1");
    layer.setCore(new Import(board).material("core"));
    layer.getCore().setIndex(1.56);
    layer.setCladding(new Import(board).material("cladding"));
    layer.getCladding().setIndex(1.54);
    board.getLayers().add(layer);
    return board;
  }

  /**
   * Adds everything but the nets, and checks the result.
   *
   * @throws InputException if the board is now invalid; the caller must then drop it
   */
  public static void apply(Imported imported, Board board) throws InputException {
    Import target = new Import(board);
    try {
      for (Imported.Item item : imported.items()) {
        target.add(item);
      }
      BoardValidator.check(board);
    } catch (InvalidBoardException | IllegalArgumentException e) {
      throw new InputException("it does not fit into the board: " + e.getMessage());
    }
  }

  /** Finds routes for the nets on a board to which {@link #apply} has added their ports. */
  public static List<Connection> route(Imported imported, Board board, Progress progress)
      throws InputException {
    List<Pair> pairs =
        items(imported, Imported.Net.class)
            .map(net -> new Pair(net.source(), net.detector()))
            .toList();
    return pairs.isEmpty()
        ? List.of()
        : Wiring.connect(board, pairs, OptionalDouble.empty(), progress);
  }

  /** The items of one kind. */
  public static <T> Stream<T> items(Imported imported, Class<T> kind) {
    return imported.items().stream().filter(kind::isInstance).map(kind::cast);
  }

  /** The area inside an edge in mm², openings subtracted. */
  public static double area(Imported.Edge edge) {
    double holes =
        edge.holes().stream()
            .mapToDouble(hole -> Math.PI * hole.diameter() * hole.diameter() / 4)
            .sum();
    return edge.contour().area()
        - edge.cutouts().stream().mapToDouble(cutout -> cutout.area()).sum()
        - holes;
  }

  /** What was read and what was left out, one line for each kind. */
  public static List<String> summary(Imported imported) {
    List<String> lines = new ArrayList<>();
    items(imported, Imported.Edge.class)
        .forEach(
            edge ->
                lines.add(
                    String.format(
                        Locale.ROOT,
                        "Outline: %.3f mm², cut-outs: %d, holes: %d",
                        area(edge),
                        edge.cutouts().size(),
                        edge.holes().size())));
    count(lines, "Waveguides", items(imported, Imported.CentreLine.class));
    count(lines, "Ports", items(imported, Imported.Terminal.class));
    count(lines, "Nets routed", items(imported, Imported.Net.class));
    items(imported, Imported.MaterialFile.class)
        .forEach(material -> lines.add("Material: " + material.id()));
    imported.skipped().forEach(what -> lines.add("Skipped: " + what));
    return lines;
  }

  private static void count(List<String> lines, String label, Stream<?> items) {
    long count = items.count();
    if (count > 0) {
      lines.add(label + ": " + count);
    }
  }

  private static List<String> extensions(Extension<Importer> importer) {
    try {
      return List.copyOf(importer.get().extensions());
    } catch (InputException | RuntimeException | LinkageError e) {
      return List.of();
    }
  }

  private void add(Imported.Item item) throws InputException {
    if (item instanceof Imported.Edge edge) {
      outline(edge);
    } else if (item instanceof Imported.CentreLine line && !line.shapes().isEmpty()) {
      Track track = track(BoardPackage.Literals.WAVEGUIDE, "w1", line.layer(), line.start());
      track.setWidth(Length.inMicrometres(line.shapes().get(0).startWidth()));
      line.shapes().forEach(shape -> track.getParts().add(Connection.part(shape)));
    } else if (item instanceof Imported.Terminal port) {
      Track track =
          track(
              port.channels() > 1 ? BoardPackage.Literals.BUS : BoardPackage.Literals.WAVEGUIDE,
              port.id() + "-guide",
              port.layer(),
              port.pose());
      if (track instanceof Bus bus) {
        bus.setChannels(port.channels());
        bus.setPitch(Length.inMicrometres(port.pitch()));
      }
      Part part =
          (Part)
              Schema.create(
                  port.source() ? BoardPackage.Literals.VCSEL : BoardPackage.Literals.DETECTOR);
      part.setId(port.id());
      track.getParts().add(part);
    } else if (item instanceof Imported.MaterialFile data) {
      Material material = material(data.id());
      material.unsetIndex();
      material.unsetGroupIndex();
      material.setCatalogue(null);
      material.setFile(BoardFiles.nameFrom(board.getFolder(), data.file()));
    }
  }

  private void outline(Imported.Edge edge) {
    if (board.getOutline() == null) {
      board.setOutline(BoardFactory.eINSTANCE.createOutline());
    }
    Outline outline = board.getOutline();
    setVertices(outline, edge.contour());
    outline.getCutouts().clear();
    outline.getHoles().clear();
    for (var contour : edge.cutouts()) {
      Cutout cutout = BoardFactory.eINSTANCE.createCutout();
      setVertices(cutout, contour);
      outline.getCutouts().add(cutout);
    }
    for (Imported.Drill drill : edge.holes()) {
      Hole hole = BoardFactory.eINSTANCE.createHole();
      hole.setX(Length.ofMm(drill.centre().x()));
      hole.setY(Length.ofMm(drill.centre().y()));
      hole.setDiameter(Length.ofMm(drill.diameter()));
      outline.getHoles().add(hole);
    }
  }

  private static void setVertices(Contour target, org.optoboard.geometry.Contour source) {
    target.getVertices().clear();
    target
        .getVertices()
        .addAll(
            source.vertices().stream()
                .map(
                    corner -> {
                      Vertex vertex = BoardFactory.eINSTANCE.createVertex();
                      vertex.setX(Length.ofMm(corner.point().x()));
                      vertex.setY(Length.ofMm(corner.point().y()));
                      if (corner.sweep() != 0) {
                        vertex.setAngle(Angle.ofRadians(corner.sweep()));
                      }
                      return vertex;
                    })
                .toList());
  }

  private Track track(EClass type, String id, String layerId, Pose start) throws InputException {
    Layer layer =
        board.getLayers().stream()
            .filter(each -> layerId.isEmpty() || each.getId().equals(layerId))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the board has no layer"
                            + (layerId.isEmpty() ? "" : " \"" + layerId + "\"")));
    Track track = (Track) Schema.create(type);
    track.setId(ids.take(id));
    track.setX(Length.ofMm(start.x()));
    track.setY(Length.ofMm(start.y()));
    track.setHeading(Angle.ofRadians(Math.IEEEremainder(start.heading(), 2 * Math.PI)));
    track.setWidth(layer.getHeight());
    layer.getTracks().add(track);
    return track;
  }

  private Material material(String id) {
    return board.getMaterials().stream()
        .filter(material -> material.getId().equals(id))
        .findFirst()
        .orElseGet(
            () -> {
              Material material = BoardFactory.eINSTANCE.createMaterial();
              material.setId(id);
              board.getMaterials().add(material);
              return material;
            });
  }
}
