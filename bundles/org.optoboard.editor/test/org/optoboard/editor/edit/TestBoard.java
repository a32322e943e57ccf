package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.Core;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.editor.scene.PlacedTrack;
import org.optoboard.editor.scene.Scene;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Track;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** A board under edit. Every edit made through it is also undone, redone, saved and loaded. */
final class TestBoard {
  final BoardDocument document;
  final Board board;
  final Scene scene;
  final Layer layer;

  private TestBoard(Board board) {
    this.board = board;
    document = new BoardDocument(board);
    scene = document.scene();
    layer = board.getLayers().get(0);
  }

  /** A board with two layers, whose first holds the given elements. */
  static TestBoard with(String tracks) throws BoardFileException {
    return new TestBoard(
        BoardFiles.parse(
            """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
          <rules minRadius="8 mm" minSpacing="150 um"/>
          <material id="a" index="1.56"/><material id="b" index="1.54"/>
          <layer id="lower" core="a" cladding="b" height="50 um">%s</layer>
          <layer id="upper" core="a" cladding="b" height="50 um"/>
        </board>"""
                .formatted(tracks)));
  }

  static TestBoard withEveryPart() throws BoardFileException {
    return new TestBoard(
        BoardFiles.load(
            Path.of(
                System.getProperty("optoboard.root"),
                "bundles/org.optoboard.model/test-resources/version-1.opcb")));
  }

  static String waveguide(String id, double x, double y, double degrees, String parts) {
    return "<waveguide id='%s' x='%s mm' y='%s mm' heading='%s deg' width='50 um'>%s</waveguide>"
        .formatted(id, x, y, degrees, parts);
  }

  static String bus(String parts) {
    return "<bus id='bus' x='0 mm' y='0 mm' heading='0 deg' width='50 um' channels='12' pitch='250 um'>"
        + parts
        + "</bus>";
  }

  /** Straights and bends of 10 mm radius in turn, given by their lengths and degrees. */
  static String line(double... values) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                i % 2 == 0
                    ? "<straight length='" + values[i] + " mm'/>"
                    : "<arc radius='10 mm' angle='" + values[i] + " deg'/>")
        .collect(Collectors.joining());
  }

  static void assertPose(Pose expected, Pose actual) {
    assertEquals(
        0, expected.point().distance(actual.point()), 5e-6, () -> expected + " but " + actual);
    assertEquals(0, Math.IEEEremainder(expected.heading() - actual.heading(), 2 * Math.PI), 1e-7);
  }

  Track track(int index) {
    return layer.getTracks().get(index);
  }

  PlacedTrack placed(int index) {
    return scene.of(track(index));
  }

  OpenEnd output(int track) {
    return placed(track).ends().stream().filter(end -> !end.isInput()).findFirst().orElseThrow();
  }

  OpenEnd input(int track) {
    return placed(track).ends().stream().filter(OpenEnd::isInput).findFirst().orElseThrow();
  }

  String tags(int track) {
    return Placement.parts(track(track)).stream().map(Schema::tag).collect(Collectors.joining(" "));
  }

  String text() {
    return new String(BoardFiles.write(board), StandardCharsets.UTF_8);
  }

  /** Makes an edit, and checks that undo and redo restore the file and the drawing exactly. */
  void edit(Edit edit) throws RefusedException {
    String before = text();
    List<Piece> drawnBefore = drawn();
    try {
      document.amend(edit);
    } catch (RefusedException e) {
      assertEquals(before, text());
      throw e;
    }
    BoardDocument.Revision revision = document.commit().orElseThrow();
    String after = text();
    List<Piece> drawnAfter = drawn();
    assertEquals(
        assertDoesNotThrow(() -> Placement.place(BoardFiles.parse(after))).pieces(),
        scene.layout().pieces());
    for (int round = 0; round < 2; round++) {
      revision.toggle();
      assertEquals(before, text());
      assertEquals(drawnBefore, drawn());
      revision.toggle();
      assertEquals(after, text());
      assertEquals(drawnAfter, drawn());
    }
  }

  /** The reason for refusing an edit, which must leave the board as it was. */
  String refusal(Edit edit) {
    return assertThrows(RefusedException.class, () -> edit(edit)).getMessage();
  }

  private List<Piece> drawn() {
    return scene.tracks().stream()
        .flatMap(track -> track.cores().stream())
        .map(Core::piece)
        .toList();
  }
}
