package org.optoboard.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private final String frozen = Samples.frozen();

  /** Each row replaces text in the frozen file; the message must name that line and the cause. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <straight id= | <strait id= | unknown element <strait>
      <arc radius="10 | <Arc radius="10 | did you mean 'arc'
      <arc radius="10 | <arc radus="10 | unknown attribute 'radus'
      <arc radius="10 mm" | <arc | 'radius' is missing
      <arc radius="10 mm" | <arc radius="10 furlong" | unknown unit 'furlong'
      <arc radius="10 mm" | <arc radius="10 MM" | letter case
      <arc radius="10 mm" | <arc radius="10 deg" | unit of an angle
      <arc radius="10 mm" | <arc radius="10" | unit is missing
      <arc radius="10 mm" | <arc radius="10,5 mm" | decimal point
      <arc radius="10 mm" | <arc radius="NaN mm" | radius="NaN mm"
      <arc radius="10 mm" | <arc radius="1e999 mm" | too large
      <arc radius="10 mm" | <arc radius="-1 mm" | at least 1 nm
      <arc radius="10 mm" | <arc radius="30 um" | half the width of 70 um
      <arc radius="15 mm" | <arc radius="1 mm" | half the width of 2.8 mm
      angle="-45 deg" | angle="0 deg" | other than zero
      y="10 mm" heading="0 deg" width="50 um" | y="10 mm" heading="0 deg" width="0 um" | width="0 um"
      index="1.50" | index="Infinity" | not a finite number
      index="1.50" | index="1.5f" | plain number
      polarSteps="90" | polarSteps="1.5" | whole number
      polarSteps="90" | polarSteps="9999999999" | too large
      pattern="gauss" | pattern="Gauss" | one of rect, gauss, lambertian
      sigma="4.6 deg" | ` ` | needs the attribute 'sigma'
      offsetLeft="5 um" | offsetLeft="36 um" | outside the core
      "top" core="core" | "top" core="kore" | core="kore"
      "top" core="core" cladding="cladding" | "top" core="glue" cladding="cladding" | must be below
      <material id="glue" | <material id="core" | already has this id
      <detector id="b" | <detector id="a" | already has the id 'a'
      <detector id="b" | <detector | 'id' is missing
      <detector id="b"/> | <detector id="b"/><facet/> | nothing can follow
      </splitter> | </splitter><facet/> | follows a splitter
      <connector loss="0.3 dB"/> | <gaussianBeam id="g" diameter="5 um"/> | must be the first
      <connector loss="0.3 dB"/> | <mtConnector loss="0.3 dB"/> | belongs on a bus
      <straight length="5 mm"/> | <detector id="z"/> | a feed must lead
      pitch="250 um" offset | pitch="50 mm" offset | cannot shift
      pitch="250 um" offset="25 um" | pitch="20 um" | arms overlap
      offset="25 um" | offset="1 mm" | half the pitch
      <facet/> | <arc radius="9 mm" angle="9 deg"/> | out of the layer
      roughness="20 nm" | roughness="2 um" | fifth of the wavelength
      to="bottom" | to="top" | in that layer already
      frontRadius="300 um" | frontRadius="30 um" | half the diameter
      extra="1 mm" | extra="20 mm" | add at most
      length="500 mm" | length="5 mm" | is at least 50.265 mm
      <facet/> | <facet/>oops | stray text 'oops'
      </outline> | </outline><rules/> | second <rules>
      board:1 | board:2 | version 2
      xmlns="urn:optoboard:board:1" | ` ` | needs xmlns
      <board | <!DOCTYPE board [<!ENTITY e SYSTEM "missing.txt">]><board | DOCTYPE
      </bus> | </buss> | malformed XML inside <bus
      """)
  void namesFileLineAndCause(String good, String bad, String cause) {
    int at = frozen.indexOf(good);
    long line = frozen.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
    String message = refusal(frozen.substring(0, at) + bad + frozen.substring(at + good.length()));
    assertTrue(message.startsWith("board:" + line + ": ") && message.contains(cause), message);
  }

  @Test
  void aChannelOfABusClaimsItsId() {
    assertTrue(refusal(frozen.replace("id=\"b\"", "id=\"array.12\"")).contains("'array.12'"));
  }

  @Test
  void aBlankLineBeforeTheDeclarationIsNamed() {
    assertTrue(refusal("\n" + frozen).contains("blank line"));
  }

  @Test
  void everyTruncationIsRefused() {
    for (int end = 0; end < frozen.lastIndexOf('>'); end += 7) {
      assertTrue(refusal(frozen.substring(0, end)).matches("board:\\d+: .+"));
    }
    assertTrue(refusal(frozen.substring(0, 2000)).contains("truncated"));
  }

  @Test
  void limitsOnNestingAndSizeHold() {
    String deep = "<splitter radius='10 mm' pitch='1 mm'><left>".repeat(50_000);
    assertTrue(refusal(frozen.replace("<facet/>", deep)).contains("nest at most 100"));
    assertTrue(
        assertThrows(
                BoardFileException.class,
                () -> BoardFiles.read(new byte[BoardFiles.MAX_BYTES + 1], "a"))
            .reason()
            .contains("64 MB"));
  }

  @Test
  void theWrongEncodingIsNamed() {
    byte[] bytes = frozen.getBytes(StandardCharsets.ISO_8859_1);
    BoardFileException failure =
        assertThrows(BoardFileException.class, () -> BoardFiles.read(bytes, "a"));
    assertEquals(4, failure.line());
    assertTrue(failure.reason().contains("UTF-8"));
  }

  @Test
  void aDamagedFileIsReadExactlyOrRefusedWithALine() {
    Random random = new Random(2);
    String alphabet = "<>/\"'=&;!?- \n0123456789e.,µx";
    for (int round = 0; round < 3000; round++) {
      int at = random.nextInt(frozen.length() - 3);
      String text =
          new StringBuilder(frozen)
              .replace(
                  at,
                  at + random.nextInt(3),
                  "" + alphabet.charAt(random.nextInt(alphabet.length())))
              .toString();
      try {
        assertEquals(text, Samples.text(BoardFiles.parse(text)));
      } catch (BoardFileException e) {
        assertTrue(e.line() > 0 && e.getMessage().lines().count() == 1, e.getMessage());
      }
    }
  }

  private static String refusal(String text) {
    return assertThrows(BoardFileException.class, () -> BoardFiles.parse(text)).getMessage();
  }
}
