package org.optoboard.model.check;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Parameter;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.board.Walls;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.Dispersion;
import org.optoboard.model.data.Materials;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** Finds the first reason why a board could not be placed or read back. */
public final class BoardValidator {
  /** The deepest nesting of elements: room for splitter trees of over forty levels. */
  public static final int MAX_DEPTH = 100;

  /** The most parts on a board, counting each channel of a bus and each bend of a part. */
  public static final int MAX_PARTS = 2_000_000;

  private BoardValidator() {}

  /** Checks the whole board. */
  public static void check(Board board) throws InvalidBoardException {
    checkTree(board, board, 1);
    checkIds(board);
    long parts = 0;
    for (Layer layer : board.getLayers()) {
      for (Track track : layer.getTracks()) {
        parts += ChainValidator.check(track, layer);
        if (parts > MAX_PARTS) {
          throw tooManyParts(track);
        }
      }
    }
  }

  /** Checks one waveguide or bus of a board, but not whether its ids are unique. */
  public static void check(Track track) throws InvalidBoardException {
    Layer layer = (Layer) track.eContainer();
    checkTree(track, (Board) layer.eContainer(), 3);
    if (ChainValidator.check(track, layer) > MAX_PARTS) {
      throw tooManyParts(track);
    }
  }

  /** Checks the outline, its openings and the keep-outs. */
  public static void checkAreas(Board board) throws InvalidBoardException {
    if (board.getOutline() != null) {
      checkTree(board.getOutline(), board, 2);
    }
    for (Keepout keepout : board.getKeepouts()) {
      checkTree(keepout, board, 2);
    }
  }

  /** Checks that no two elements of a kind share an id. */
  public static void checkIds(Board board) throws InvalidBoardException {
    Set<String> taken = new HashSet<>();
    for (Iterator<EObject> all = board.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Named named && named.getId() != null) {
        for (String id : Ids.claimedBy(named)) {
          if (!taken.add(Ids.kind(named) + " " + id)) {
            throw new InvalidBoardException(
                named,
                "id",
                "another " + Ids.kind(named) + " already has the id '" + Schema.excerpt(id) + "'");
          }
        }
      }
    }
  }

  private static InvalidBoardException tooManyParts(Track track) {
    return new InvalidBoardException(track, null, "a board holds at most " + MAX_PARTS + " parts");
  }

  private static void checkTree(Element element, Board board, int depth)
      throws InvalidBoardException {
    if (depth > MAX_DEPTH) {
      throw new InvalidBoardException(
          element, null, "elements nest at most " + MAX_DEPTH + " deep");
    }
    checkFields(element, board);
    for (EObject child : element.eContents()) {
      checkTree((Element) child, board, depth + 1);
    }
    if (element instanceof Material material) {
      checkMaterial(material);
    } else if (element instanceof Layer layer) {
      checkLayer(layer);
    } else if (element instanceof Contour contour) {
      checkContour(contour);
    } else if (element instanceof Contributed contributed) {
      StudyValidator.requireDistinct(contributed.getParameters(), "name", Parameter::getName);
    } else if (element instanceof Walls walls
        && walls.getRoughness().mm() > board.getWavelength().mm() / 5) {
      throw new InvalidBoardException(
          walls, "roughness", "the scattering model holds only up to a fifth of the wavelength");
    }
  }

  /** Checks that each value is present if it must be, and in range. */
  static void checkFields(Element element, Element root) throws InvalidBoardException {
    for (Field field : Schema.fields(element.eClass())) {
      checkField(element, field, root);
    }
  }

  private static void checkField(Element element, Field field, Element root)
      throws InvalidBoardException {
    Object value = element.eIsSet(field.feature()) ? element.eGet(field.feature()) : null;
    if (value == null) {
      if (field.isRequired()) {
        throw new InvalidBoardException(
            element, null, "the attribute '" + field.name() + "' is missing");
      }
      return;
    }
    String complaint = field.complaint(value);
    if (value instanceof EObject target && !root.equals(target.eContainer())) {
      complaint = "it is in use here, so it must stay on the board";
    }
    if (complaint != null) {
      throw new InvalidBoardException(element, field.name(), complaint);
    }
  }

  private static void checkMaterial(Material material) throws InvalidBoardException {
    if (Stream.of(
                material.isSetIndex(), material.getFile() != null, material.getCatalogue() != null)
            .filter(given -> given)
            .count()
        != 1) {
      throw new InvalidBoardException(
          material, null, "it needs one of the attributes 'index', 'catalogue' and 'file'");
    }
    constants(material);
  }

  private static Dispersion.Constants constants(Material material) throws InvalidBoardException {
    String source = material.getFile() == null ? "catalogue" : "file";
    try {
      Dispersion.Constants constants = Materials.of(material);
      if (constants.index() < 1 || constants.index() > 10 || constants.groupIndex() <= 0) {
        throw new InvalidBoardException(
            material,
            source,
            "rays cannot be traced with its index "
                + Numbers.format(constants.index(), 6)
                + " and group index "
                + Numbers.format(constants.groupIndex(), 6));
      }
      return constants;
    } catch (DataException e) {
      throw new InvalidBoardException(material, source, e.getMessage());
    }
  }

  private static void checkLayer(Layer layer) throws InvalidBoardException {
    double core = constants(layer.getCore()).index();
    double cladding = constants(layer.getCladding()).index();
    if (cladding >= core) {
      throw new InvalidBoardException(
          layer,
          "cladding",
          "the cladding's index %s must be below the index %s of the core '%s'"
              .formatted(
                  Numbers.format(cladding, 9), Numbers.format(core, 9), layer.getCore().getId()));
    }
  }

  private static void checkContour(Contour contour) throws InvalidBoardException {
    List<Vertex> vertices = contour.getVertices();
    boolean curved = vertices.stream().anyMatch(vertex -> vertex.getAngle().radians() != 0);
    boolean onlyOpenings = contour instanceof Outline && vertices.isEmpty();
    if (vertices.size() < (curved ? 2 : 3) && !onlyOpenings) {
      throw new InvalidBoardException(
          contour, null, "a contour needs three vertices, or two and an arc");
    }
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      Vertex next = vertices.get((i + 1) % vertices.size());
      boolean coincide =
          vertex.getX().mm() == next.getX().mm() && vertex.getY().mm() == next.getY().mm();
      if (coincide && vertex.getAngle().radians() != 0) {
        throw new InvalidBoardException(vertex, "angle", "an arc cannot end where it starts");
      }
    }
  }
}
