package org.optoboard.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.schema.Schema;

class RoundTripTest {
  private final String frozen = Samples.frozen();

  @Test
  void theFrozenFileUsesEveryClassAndKeepsItsValues() throws Exception {
    Board board = BoardFiles.parse(frozen);
    assertEquals(
        Set.copyOf(Schema.classes()),
        Samples.elements(board).stream().map(Element::eClass).collect(Collectors.toSet()));
    Hole hole = board.getOutline().getHoles().get(0);
    assertEquals(-50.8, hole.getY().mm(), 1e-12);
    assertEquals(3.175, hole.getDiameter().mm(), 1e-12);
    assertEquals(Math.PI / 9, board.getRules().getMinCrossingAngle().radians(), 1e-15);
    assertEquals(0.02, board.getLayers().get(0).getCladding().getAttenuation().dbPerMm(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "ISO-8859-1"})
  void loadThenSaveKeepsEveryByte(String charset) throws Exception {
    for (String newline : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          frozen
              .replace("UTF-8", charset.startsWith("x") ? "UTF-8" : charset)
              .replace("\n", newline)
              .getBytes(charset);
      assertArrayEquals(bytes, BoardFiles.write(BoardFiles.read(bytes, "a")));
    }
  }

  @Test
  void unusualButValidXmlIsKept() throws Exception {
    String late = "<material id='late' index='1.4'></material ><?tool a>b?></board>";
    for (String text :
        List.of(
            "\ufeff" + frozen,
            frozen.replace("\n", ""),
            frozen.replace("</board>", late),
            frozen.replaceAll("<(/?)(\\w+[ />\n])", "<$1o:$2").replace("xmlns", "xmlns:o"))) {
      assertEquals(text, Samples.text(BoardFiles.parse(text)));
    }
  }

  @Test
  void anEditChangesOnlyItsOwnAttribute() throws Exception {
    Board board = BoardFiles.parse(frozen);
    Track optics = board.getLayers().get(0).getTracks().get(1);
    optics.setWidth(optics.getWidth().withMm(0.06));
    assertEquals(
        frozen.replace(
            "y=\"10 mm\" heading=\"0 deg\" width=\"50", "y=\"10 mm\" heading=\"0 deg\" width=\"60"),
        Samples.text(board));
  }

  @Test
  void aCommentAtTheEndOfALineOutlivesTheNextElement() throws Exception {
    Board board = BoardFiles.parse(frozen);
    board.getLayers().move(0, 1);
    assertTrue(Samples.text(board).contains("index=\"1.50\"/> <!-- index-matching adhesive -->\n"));
  }

  @Test
  void aBoardBuiltInMemoryIsWrittenInFull() throws Exception {
    Board board = BoardFiles.parse(frozen);
    Samples.elements(board).forEach(element -> element.setMarkup(null));
    assertEquals(Samples.values(board), Samples.values(BoardFiles.parse(Samples.text(board))));
  }

  @Test
  void whateverTheValidatorAcceptsComesBack() throws Exception {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 600; round++) {
      Board board = BoardFiles.parse(frozen);
      editAtRandom(board, random);
      editAtRandom(board, random);
      if (isValid(board)) {
        accepted++;
        String saved = Samples.text(board);
        Board loaded = BoardFiles.parse(saved);
        assertEquals(Samples.values(board), Samples.values(loaded));
        assertEquals(saved, Samples.text(loaded));
      }
    }
    assertTrue(accepted > 100, "accepted " + accepted);
  }

  @Test
  void aRefusedSaveLeavesTheFileAlone(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("a.opcb");
    Board board = BoardFiles.parse(frozen);
    BoardFiles.save(board, file);
    board.getMaterials().remove(0);
    assertThrows(IOException.class, () -> BoardFiles.save(board, file));
    assertEquals(frozen, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aBoardSavedElsewhereStillFindsItsMaterialFile(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("glue.csv"), "wl,n\n0.8,1.5\n0.9,1.5\n");
    Path first =
        Files.writeString(
            folder.resolve("a.opcb"), frozen.replace("index=\"1.50\"", "file=\"glue.csv\""));
    Path second = Files.createDirectory(folder.resolve("below")).resolve("b.opcb");
    BoardFiles.save(BoardFiles.load(first), second);
    assertTrue(Samples.text(BoardFiles.load(second)).contains("file=\"../glue.csv\""));
  }

  private static boolean isValid(Board board) {
    try {
      BoardValidator.check(board);
      return true;
    } catch (InvalidBoardException e) {
      return false;
    }
  }

  private static void editAtRandom(Board board, Random random) {
    List<Element> all = Samples.elements(board);
    Element element = all.get(1 + random.nextInt(all.size() - 1));
    List<Chain> chains =
        all.stream().filter(Chain.class::isInstance).map(Chain.class::cast).toList();
    Chain chain = chains.get(random.nextInt(chains.size()));
    int index = random.nextInt(chain.getParts().size() + 1);
    Element created = Schema.create(Schema.classes().get(random.nextInt(Schema.classes().size())));
    int action = random.nextInt(4);
    if (action == 0 && element instanceof Named named) {
      named.setId("<\"é&😀'>" + random.nextInt(1000));
    } else if (action == 1 && element instanceof Part part) {
      chain.getParts().add(index, EcoreUtil.copy(part));
    } else if (action == 2 && created instanceof Part part) {
      chain.getParts().add(index, part);
    } else {
      EcoreUtil.remove(element);
    }
  }
}
