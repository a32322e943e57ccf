package org.optoboard.editor.edit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Cutout;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.Ids;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** Copies tracks and areas as the text of a small board, and pastes such text into any board. */
public final class Clipping {
  private final Board target;
  private final Ids ids;
  private final Map<EObject, EObject> adopted = new HashMap<>();

  private Clipping(Board target) {
    this.target = target;
    ids = new Ids(target);
  }

  /** A board file with the selection and the layers and materials of its board. */
  public static String copy(Board board, Collection<? extends Element> selection) {
    Set<Element> subjects = new HashSet<>(Transform.subjects(selection));
    Board copy = BoardFactory.eINSTANCE.createBoard();
    copy.setWavelength(board.getWavelength());
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier() {
          private static final long serialVersionUID = 1L;

          @Override
          protected void copyContainment(EReference role, EObject owner, EObject ownerCopy) {
            if (owner instanceof Layer layer && role.equals(BoardPackage.Literals.LAYER__TRACKS)) {
              ((Layer) ownerCopy)
                  .getTracks()
                  .addAll(copyAll(layer.getTracks().stream().filter(subjects::contains).toList()));
            } else {
              super.copyContainment(role, owner, ownerCopy);
            }
          }
        };
    copy.getMaterials().addAll(copier.copyAll(board.getMaterials()));
    copy.getMaterials().stream()
        .filter(material -> material.getFile() != null)
        .forEach(
            material -> material.setFile(BoardFiles.beside(board, material.getFile()).toString()));
    copy.getLayers().addAll(copier.copyAll(board.getLayers()));
    for (Element area : Elements.areas(board)) {
      if (subjects.contains(area)) {
        addArea(copy, (Element) copier.copy(area));
      }
    }
    copier.copyReferences();
    return new String(BoardFiles.write(copy), StandardCharsets.UTF_8);
  }

  /**
   * Adds the tracks and areas of a copied board under free ids, and returns them. Layers are
   * matched by id; missing layers and materials come along.
   */
  public static List<Element> paste(String text, Board target) throws RefusedException {
    Board source;
    try {
      source = BoardFiles.parse(text);
    } catch (BoardFileException e) {
      throw new RefusedException("The clipboard holds no part of a board.");
    }
    return new Clipping(target).takeFrom(source);
  }

  private List<Element> takeFrom(Board source) {
    List<Element> pasted = new ArrayList<>();
    Map<Track, Layer> homes = new LinkedHashMap<>();
    source
        .getLayers()
        .forEach(layer -> layer.getTracks().forEach(track -> homes.put(track, layer)));
    List<Layer> used = usedLayers(source);
    source.getLayers().forEach(layer -> layer.getTracks().clear());
    used.forEach(this::adopt);
    homes.forEach(
        (track, layer) -> {
          naturalise(track);
          ((Layer) adopt(layer)).getTracks().add(track);
          pasted.add(track);
        });
    for (Element area : Elements.areas(source)) {
      naturalise(area);
      pasted.add(addArea(target, area));
    }
    return pasted;
  }

  /** The layers that hold tracks or are referred to, in the order of the stack. */
  private static List<Layer> usedLayers(Board source) {
    Set<EObject> referred = new HashSet<>();
    source.eAllContents().forEachRemaining(element -> referred.addAll(element.eCrossReferences()));
    return source.getLayers().stream()
        .filter(layer -> referred.contains(layer) || !layer.getTracks().isEmpty())
        .toList();
  }

  /** Gives an element and its contents free ids, and points their references at the target. */
  private void naturalise(EObject element) {
    if (element instanceof Named named && named.getId() != null) {
      named.setId(ids.take(named.getId()));
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment() && element.eGet(reference) instanceof Named referred) {
        element.eSet(reference, adopt(referred));
      }
    }
    element.eContents().forEach(this::naturalise);
  }

  private EObject adopt(Named foreign) {
    EObject own = adopted.get(foreign);
    if (own == null) {
      own = foreign instanceof Layer layer ? adoptLayer(layer) : adoptMaterial((Material) foreign);
      adopted.put(foreign, own);
    }
    return own;
  }

  private Layer adoptLayer(Layer foreign) {
    for (Layer layer : target.getLayers()) {
      if (layer.getId().equals(foreign.getId())) {
        return layer;
      }
    }
    naturalise(foreign);
    foreign.setZ(null);
    foreign.unsetLocked();
    target.getLayers().add(foreign);
    return foreign;
  }

  /** A clipping names data files in full, wherever its board lay. */
  private boolean isSame(Material own, Material foreign) {
    return Schema.fields(own.eClass()).stream()
        .allMatch(
            field ->
                Objects.equals(
                    field.text(foreign),
                    field.name().equals("file") && own.getFile() != null
                        ? BoardFiles.beside(target, own.getFile()).toString()
                        : field.text(own)));
  }

  private Material adoptMaterial(Material foreign) {
    for (Material material : target.getMaterials()) {
      if (isSame(material, foreign)) {
        return material;
      }
    }
    naturalise(foreign);
    target.getMaterials().add(foreign);
    return foreign;
  }

  /**
   * An outline gives only its edge, which replaces the board's; openings are areas of their own.
   */
  private static Element addArea(Board board, Element area) {
    if (area instanceof Keepout keepout) {
      board.getKeepouts().add(keepout);
    } else if (area instanceof Hole hole) {
      Areas.outline(board).getHoles().add(hole);
    } else if (area instanceof Cutout cutout) {
      Areas.outline(board).getCutouts().add(cutout);
    } else {
      ECollections.setEList(
          Areas.outline(board).getVertices(), List.copyOf(((Outline) area).getVertices()));
      return board.getOutline();
    }
    return area;
  }
}
