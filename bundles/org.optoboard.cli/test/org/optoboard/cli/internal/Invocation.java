package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a command line returned and printed. */
record Invocation(int status, String out, String err) {
  static final Path REFERENCE =
      Path.of(System.getProperty("optoboard.root"), "tests", "reference", "rays");

  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    return new Invocation(
        OptoBoardCommand.execute(terminal, words), out.toString(), err.toString());
  }

  /** Writes a board whose layer holds these lines, from line 6 on. */
  static Path board(Path folder, String rules, String... guides) throws IOException {
    return Files.writeString(
        folder.resolve("board.opcb"),
        """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
          <rules %s/>
          <material id="core" index="1.56" attenuation="0.1 dB/cm"/>
          <material id="cladding" index="1.54"/>
          <layer id="top" core="core" cladding="cladding" height="70 um">
        %s
          </layer>
        </board>
        """
            .formatted(rules, String.join("\n", guides)));
  }

  /** A guide along x, on one line, fed by a single ray that runs almost on its axis. */
  static String guide(String id, int y, String parts) {
    return """
        <waveguide id="%s" x="0 mm" y="%d mm" heading="0 deg" width="70 um">\
        <source id="%1$s-tx" pattern="rect" maxAngle="0.001 deg" polarSteps="1" azimuthSteps="1"/>\
        %s</waveguide>\
        """
        .formatted(id, y, parts);
  }

  /** Standard output, which must be one JSON object and nothing else. */
  JsonNode json() throws IOException {
    assertEquals("", err);
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }

  /** Checks for status 2, no results, and one line that holds all these texts. */
  void assertRefused(String... texts) {
    assertEquals(Exit.BAD_INPUT, status, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String text : texts) {
      assertTrue(err.contains(text), err);
    }
  }
}
