package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.TestBoard.assertPose;
import static org.optoboard.editor.edit.TestBoard.line;
import static org.optoboard.editor.edit.TestBoard.waveguide;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.scene.Picker;
import org.optoboard.editor.scene.Scene;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Straight;
import org.optoboard.model.board.Track;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

class EditsTest {
  private static final BoardPackage TYPES = BoardPackage.eINSTANCE;

  private static List<Element> everything(Board board) {
    return Stream.concat(
            board.getLayers().stream().flatMap(layer -> layer.getTracks().stream()),
            Elements.areas(board).stream())
        .toList();
  }

  private static Field field(EClass type, String name) {
    return Objects.requireNonNull(Schema.field(type, name));
  }

  static Stream<String> parts() {
    return Schema.classes().stream().filter(TYPES.getPart()::isSuperTypeOf).map(EClass::getName);
  }

  @ParameterizedTest
  @MethodSource("parts")
  void everyPartCanBeAddedWithItsDefaultsAndDeleted(String name) throws Exception {
    EClass type = (EClass) TYPES.getEClassifier(name);
    boolean onBus = type.equals(TYPES.getFanOut()) || type.equals(TYPES.getMtConnector());
    TestBoard sample =
        TestBoard.with(onBus ? TestBoard.bus(line(20)) : waveguide("w", 0, 0, 0, line(20)));
    Insertion insertion = new Insertion(sample.scene, type, onBus);
    sample.edit(() -> insertion.at(insertion.isSource() ? sample.input(0) : sample.output(0)));
    Part added = sample.track(0).getParts().get(insertion.isSource() ? 0 : 1);
    assertEquals(type, added.eClass());
    sample.edit(() -> Deletion.delete(List.of(added)));
    assertEquals("straight", sample.tags(0));
  }

  @Test
  void partsGoWhereTheyMakeSenseOnAGuide() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(20, 90, 20)));
    Part first = sample.track(0).getParts().get(0);
    for (EClass type :
        List.of(
            TYPES.getDetector(),
            TYPES.getPointSource(),
            TYPES.getVcsel(),
            TYPES.getConnector(),
            TYPES.getSplitter())) {
      sample.edit(() -> new Insertion(sample.scene, type, false).on(first, new Point(5, 0)));
    }
    assertEquals(
        "vcsel straight splitter connector straight arc straight detector", sample.tags(0));
    assertEquals("5 mm", ((Straight) first).getLength().toString());
    assertEquals("tx1", sample.track(0).getParts().get(0).getId());
  }

  @Test
  void aLaserArrayStartsABusOfTwelve() throws Exception {
    TestBoard sample = TestBoard.with("");
    sample.edit(
        () -> new Insertion(sample.scene, TYPES.getVcsel(), true).alone(sample.layer, Pose.ORIGIN));
    assertEquals("tx1.12", sample.scene.layout().sources().get(11).id());
  }

  @Test
  void movingTurningAndMirroringTakeEveryPieceAlong() throws Exception {
    TestBoard sample = TestBoard.withEveryPart();
    Map<Transform, UnaryOperator<Point>> transforms =
        Map.of(
            Transform.move(500, -3), point -> new Point(point.x() + 500, point.y() - 3),
            Transform.rotate(new Point(1, 2), Math.PI / 2),
                point -> new Point(3 - point.y(), point.x() + 1),
            Transform.mirror(new Pose(7, 0, Math.PI / 2)),
                point -> new Point(14 - point.x(), point.y()));
    for (Map.Entry<Transform, UnaryOperator<Point>> entry : transforms.entrySet()) {
      List<Point> expected = landmarks(sample).stream().map(entry.getValue()).toList();
      sample.edit(() -> entry.getKey().apply(everything(sample.board)));
      List<Point> actual = landmarks(sample);
      assertEquals(expected.size(), actual.size());
      expected.forEach(
          point ->
              assertTrue(
                  actual.stream().anyMatch(other -> other.distance(point) < 1e-6),
                  point::toString));
    }
  }

  @Test
  void pastingIntoTheSameBoardGivesFreeIds() throws Exception {
    TestBoard sample = TestBoard.withEveryPart();
    String clipping =
        Clipping.copy(
            sample.board,
            List.of(sample.track(0).getParts().get(1), sample.board.getKeepouts().get(0)));
    sample.edit(() -> Clipping.paste(clipping, sample.board));
    assertEquals(
        List.of("tree1", "socket1"),
        List.of(sample.track(4).getId(), sample.board.getKeepouts().get(1).getId()));
    assertEquals(sample.tags(0), sample.tags(4));
    assertEquals(
        List.of(2, 4),
        List.of(sample.board.getLayers().size(), sample.board.getMaterials().size()));
  }

  @Test
  void pastingIntoAnotherBoardBringsLayersAndMaterials() throws Exception {
    TestBoard from = TestBoard.withEveryPart();
    TestBoard to = TestBoard.with("");
    to.edit(() -> Clipping.paste(Clipping.copy(from.board, everything(from.board)), to.board));
    assertEquals(landmarks(from), landmarks(to));
    assertEquals(1.5834, to.scene.layer("top").getCore().getIndex());
    assertTrue(to.refusal(() -> Clipping.paste("hello", to.board)).contains("clipboard"));
  }

  @Test
  void deletingEverythingLeavesLayersAndMaterials() throws Exception {
    TestBoard sample = TestBoard.withEveryPart();
    assertTrue(
        sample.refusal(() -> Deletion.delete(List.of(sample.layer.getCore()))).contains("in use"));
    sample.edit(() -> Deletion.delete(everything(sample.board)));
    assertEquals(List.of(), everything(sample.board));
    assertNull(sample.board.getOutline());
  }

  @Test
  void areasAreAddedAndReshaped() throws Exception {
    TestBoard sample = TestBoard.with("");
    sample.edit(() -> Areas.addHole(sample.board, new Point(5, 5)));
    for (EClass type : List.of(TYPES.getOutline(), TYPES.getCutout(), TYPES.getKeepout())) {
      sample.edit(
          () -> Areas.addContour(sample.board, type, List.of(new Point(90, 0), new Point(0, 60))));
    }
    sample.edit(
        () ->
            Handle.of(sample.board.getOutline(), sample.scene)
                .get(2)
                .drag()
                .to(new Point(100, 70)));
    sample.edit(
        () ->
            Handle.of(sample.board.getOutline(), sample.scene).get(4).drag().to(new Point(7, -5)));
    assertEquals(Optional.of(new Box(0, -5, 100, 70)), sample.scene.bounds());
    assertEquals(2, sample.scene.layout().substrate().openings().size());
  }

  @Test
  void typedValuesKeepTheirUnitAndBadOnesAreRefused() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(10, 90, 10)));
    Part arc = sample.track(0).getParts().get(1);
    Field radius = field(TYPES.getArc(), "radius");
    sample.edit(() -> Values.set(arc, radius, "0.5 in"));
    sample.edit(() -> Values.set(arc, radius, "1"));
    assertPose(new Pose(35.4, 35.4, Math.PI / 2), sample.output(0).pose());
    assertTrue(sample.refusal(() -> Values.set(arc, radius, "20 um")).contains("half the width"));
    assertTrue(sample.refusal(() -> Values.set(arc, radius, "1,5")).contains("decimal point"));
    assertTrue(sample.refusal(() -> Values.set(arc, radius, "")).contains("needs a value"));
    assertEquals(new Point(3.5, 1), Values.point("@2.5, -1000 um", new Point(1, 2)));
  }

  @Test
  void wallsExistOnlyWhileTheyHaveAValue() throws Exception {
    TestBoard sample = TestBoard.with("");
    Field tunnelling = field(TYPES.getWalls(), "tunnelling");
    sample.edit(() -> Values.setInChild(sample.layer, TYPES.getLayer_Walls(), tunnelling, "true"));
    assertTrue(sample.scene.layout().layers().get(0).walls().tunnelling());
    sample.edit(() -> Values.setInChild(sample.layer, TYPES.getLayer_Walls(), tunnelling, ""));
    assertNull(sample.layer.getWalls());
  }

  @Test
  void layersAreAddedReorderedAndLocked() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(10)));
    Track track = sample.track(0);
    sample.edit(() -> Stacking.addMaterial(sample.board));
    sample.edit(() -> Stacking.moveTo(Stacking.addLayer(sample.board), List.of(track)));
    assertEquals(0.2, sample.scene.layout().pieces().get(0).site().layer().z(), 1e-12);
    sample.edit(() -> sample.board.getLayers().move(0, 2));
    assertEquals(0, sample.scene.layout().pieces().get(0).site().layer().z());
    sample.edit(() -> Elements.layerOf(track).setLocked(true));
    assertTrue(sample.refusal(() -> Transform.move(1, 0).apply(List.of(track))).contains("locked"));
    assertTrue(sample.refusal(() -> Deletion.delete(List.of(track))).contains("locked"));
    assertEquals(Optional.empty(), new Picker(sample.scene, 10).elementAt(new Point(5, 0)));
  }

  private static List<Point> landmarks(TestBoard sample) {
    Stream<Point> cores = sample.scene.layout().pieces().stream().map(piece -> piece.end().point());
    Stream<Point> rims =
        Elements.areas(sample.board).stream()
            .filter(area -> !(area instanceof Hole))
            .flatMap(area -> Scene.rim(area, 0.1).stream());
    return Stream.concat(cores, rims).toList();
  }
}
