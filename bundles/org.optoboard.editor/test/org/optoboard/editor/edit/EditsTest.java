package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.Bench.assertPose;
import static org.optoboard.editor.edit.Bench.line;
import static org.optoboard.editor.edit.Bench.waveguide;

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
    Bench bench = Bench.with(onBus ? Bench.bus(line(20)) : waveguide("w", 0, 0, 0, line(20)));
    Insertion insertion = new Insertion(bench.scene, type, onBus);
    bench.edit(() -> insertion.at(insertion.isSource() ? bench.input(0) : bench.output(0)));
    Part added = bench.track(0).getParts().get(insertion.isSource() ? 0 : 1);
    assertEquals(type, added.eClass());
    bench.edit(() -> Deletion.delete(List.of(added)));
    assertEquals("straight", bench.tags(0));
  }

  @Test
  void partsGoWhereTheyMakeSenseOnAGuide() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(20, 90, 20)));
    Part first = bench.track(0).getParts().get(0);
    for (EClass type :
        List.of(
            TYPES.getDetector(),
            TYPES.getPointSource(),
            TYPES.getVcsel(),
            TYPES.getConnector(),
            TYPES.getSplitter())) {
      bench.edit(() -> new Insertion(bench.scene, type, false).on(first, new Point(5, 0)));
    }
    assertEquals("vcsel straight splitter connector straight arc straight detector", bench.tags(0));
    assertEquals("5 mm", ((Straight) first).getLength().toString());
    assertEquals("tx1", bench.track(0).getParts().get(0).getId());
  }

  @Test
  void aLaserArrayStartsABusOfTwelve() throws Exception {
    Bench bench = Bench.with("");
    bench.edit(
        () -> new Insertion(bench.scene, TYPES.getVcsel(), true).alone(bench.layer, Pose.ORIGIN));
    assertEquals("tx1.12", bench.scene.layout().sources().get(11).id());
  }

  @Test
  void movingTurningAndMirroringTakeEveryPieceAlong() throws Exception {
    Bench bench = Bench.withEveryPart();
    Map<Transform, UnaryOperator<Point>> transforms =
        Map.of(
            Transform.move(500, -3), point -> new Point(point.x() + 500, point.y() - 3),
            Transform.rotate(new Point(1, 2), Math.PI / 2),
                point -> new Point(3 - point.y(), point.x() + 1),
            Transform.mirror(new Pose(7, 0, Math.PI / 2)),
                point -> new Point(14 - point.x(), point.y()));
    for (Map.Entry<Transform, UnaryOperator<Point>> entry : transforms.entrySet()) {
      List<Point> expected = landmarks(bench).stream().map(entry.getValue()).toList();
      bench.edit(() -> entry.getKey().apply(everything(bench.board)));
      List<Point> actual = landmarks(bench);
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
    Bench bench = Bench.withEveryPart();
    String clipping =
        Clipping.copy(
            bench.board,
            List.of(bench.track(0).getParts().get(1), bench.board.getKeepouts().get(0)));
    bench.edit(() -> Clipping.paste(clipping, bench.board));
    assertEquals(
        List.of("tree1", "socket1"),
        List.of(bench.track(3).getId(), bench.board.getKeepouts().get(1).getId()));
    assertEquals(bench.tags(0), bench.tags(3));
    assertEquals(
        List.of(2, 3), List.of(bench.board.getLayers().size(), bench.board.getMaterials().size()));
  }

  @Test
  void pastingIntoAnotherBoardBringsLayersAndMaterials() throws Exception {
    Bench from = Bench.withEveryPart();
    Bench to = Bench.with("");
    to.edit(() -> Clipping.paste(Clipping.copy(from.board, everything(from.board)), to.board));
    assertEquals(landmarks(from), landmarks(to));
    assertEquals(1.5834, to.scene.layer("top").getCore().getIndex());
    assertTrue(to.refusal(() -> Clipping.paste("hello", to.board)).contains("clipboard"));
  }

  @Test
  void deletingEverythingLeavesLayersAndMaterials() throws Exception {
    Bench bench = Bench.withEveryPart();
    assertTrue(
        bench.refusal(() -> Deletion.delete(List.of(bench.layer.getCore()))).contains("in use"));
    bench.edit(() -> Deletion.delete(everything(bench.board)));
    assertEquals(List.of(), everything(bench.board));
    assertNull(bench.board.getOutline());
  }

  @Test
  void areasAreAddedAndReshaped() throws Exception {
    Bench bench = Bench.with("");
    bench.edit(() -> Areas.addHole(bench.board, new Point(5, 5)));
    for (EClass type : List.of(TYPES.getOutline(), TYPES.getCutout(), TYPES.getKeepout())) {
      bench.edit(
          () -> Areas.addContour(bench.board, type, List.of(new Point(90, 0), new Point(0, 60))));
    }
    bench.edit(
        () ->
            Handle.of(bench.board.getOutline(), bench.scene).get(2).drag().to(new Point(100, 70)));
    assertEquals(Optional.of(new Box(0, 0, 100, 70)), bench.scene.bounds());
    assertEquals(2, bench.scene.layout().substrate().openings().size());
  }

  @Test
  void typedValuesKeepTheirUnitAndBadOnesAreRefused() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(10, 90, 10)));
    Part arc = bench.track(0).getParts().get(1);
    Field radius = field(TYPES.getArc(), "radius");
    bench.edit(() -> Values.set(arc, radius, "0.5 in"));
    bench.edit(() -> Values.set(arc, radius, "1"));
    assertPose(new Pose(35.4, 35.4, Math.PI / 2), bench.output(0).pose());
    assertTrue(bench.refusal(() -> Values.set(arc, radius, "20 um")).contains("half the width"));
    assertTrue(bench.refusal(() -> Values.set(arc, radius, "1,5")).contains("decimal point"));
    assertTrue(bench.refusal(() -> Values.set(arc, radius, "")).contains("needs a value"));
    assertEquals(new Point(3.5, 1), Values.point("@2.5, -1000 um", new Point(1, 2)));
  }

  @Test
  void wallsExistOnlyWhileTheyHaveAValue() throws Exception {
    Bench bench = Bench.with("");
    Field tunnelling = field(TYPES.getWalls(), "tunnelling");
    bench.edit(() -> Values.setInChild(bench.layer, TYPES.getLayer_Walls(), tunnelling, "true"));
    assertTrue(bench.scene.layout().layers().get(0).walls().tunnelling());
    bench.edit(() -> Values.setInChild(bench.layer, TYPES.getLayer_Walls(), tunnelling, ""));
    assertNull(bench.layer.getWalls());
  }

  @Test
  void layersAreAddedReorderedAndLocked() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(10)));
    Track track = bench.track(0);
    bench.edit(() -> Stacking.addMaterial(bench.board));
    bench.edit(() -> Stacking.moveTo(Stacking.addLayer(bench.board), List.of(track)));
    assertEquals(0.2, bench.scene.layout().pieces().get(0).site().layer().z(), 1e-12);
    bench.edit(() -> bench.board.getLayers().move(0, 2));
    assertEquals(0, bench.scene.layout().pieces().get(0).site().layer().z());
    bench.edit(() -> Elements.layerOf(track).setLocked(true));
    assertTrue(bench.refusal(() -> Transform.move(1, 0).apply(List.of(track))).contains("locked"));
    assertTrue(bench.refusal(() -> Deletion.delete(List.of(track))).contains("locked"));
    assertEquals(Optional.empty(), new Picker(bench.scene, 10).elementAt(new Point(5, 0)));
  }

  private static List<Point> landmarks(Bench bench) {
    Stream<Point> cores = bench.scene.layout().pieces().stream().map(piece -> piece.end().point());
    Stream<Point> rims =
        Elements.areas(bench.board).stream()
            .filter(area -> !(area instanceof Hole))
            .flatMap(area -> Scene.rim(area, 0.1).stream());
    return Stream.concat(cores, rims).toList();
  }
}
