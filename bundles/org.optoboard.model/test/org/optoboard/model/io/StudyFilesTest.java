package org.optoboard.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.model.board.Element;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.StudyPackage;

class StudyFilesTest {
  private final String frozen = Samples.resource("/version-1.study");

  @Test
  void theFrozenFileUsesEveryClassAndComesBackUnchanged() throws Exception {
    Study study = StudyFiles.parse(frozen);
    assertTrue(
        Samples.elements(study).stream()
            .map(Element::eClass)
            .toList()
            .containsAll(Schema.classes(StudyPackage.eINSTANCE)));
    assertEquals(11, study.getSweeps().get(0).getVariations().get(1).getSteps());
    assertEquals(frozen, new String(StudyFiles.write(study), StandardCharsets.UTF_8));
    Samples.elements(study).forEach(element -> element.setMarkup(null));
    assertEquals(
        Samples.values(study), Samples.values(StudyFiles.read(StudyFiles.write(study), "a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <sweep | <swep | did you mean 'sweep'
      min="0" max="12.5" | ` ` | needs 'min' or 'max'
      min="0" | min="13" | exceeds
      max="12.5" | max="12.5 dB" | plain number
      steps="5" | steps="1" | at least 2
      first.length | tree.arc[1].radius | given twice
      <analysis id="compare"/> | <analysis/> | 'id' is missing
      <analysis id="compare"/> | <sweep/> | needs a <vary>
      study:1 | study:2 | version 2
      <study | <board | not a study file
      """)
  void aFaultIsNamedWithItsLine(String good, String bad, String cause) {
    long line =
        frozen.substring(0, frozen.indexOf(good)).chars().filter(c -> c == '\n').count() + 1;
    String message =
        assertThrows(BoardFileException.class, () -> StudyFiles.parse(frozen.replace(good, bad)))
            .getMessage();
    assertTrue(message.startsWith("study:" + line + ": ") && message.contains(cause), message);
  }
}
