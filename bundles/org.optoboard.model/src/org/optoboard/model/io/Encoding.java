package org.optoboard.model.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.optoboard.model.schema.Schema;

/** How the characters of a file are stored. A byte order mark is kept as part of the text. */
record Encoding(Charset charset) {
  static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8);

  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  /**
   * Trusts the first bytes over the declaration, which text editors leave alone when they convert.
   */
  static Encoding detect(byte[] bytes, String file) throws BoardFileException {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      throw new BoardFileException(file, 1, "UTF-32 is not supported; save the file as UTF-8");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("<\0")) {
      return new Encoding(StandardCharsets.UTF_16LE);
    }
    if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0<")) {
      return new Encoding(StandardCharsets.UTF_16BE);
    }
    Matcher declared = DECLARED.matcher(start);
    if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(declared.group(1));
      return charset.canEncode() ? new Encoding(charset) : UTF_8;
    } catch (IllegalArgumentException e) {
      throw new BoardFileException(
          file, 1, "unknown encoding '" + Schema.excerpt(declared.group(1)) + "'");
    }
  }

  String decode(byte[] bytes, String file) throws BoardFileException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      long line =
          1
              + new String(bytes, 0, input.position(), charset)
                  .chars()
                  .filter(c -> c == '\n')
                  .count();
      throw new BoardFileException(
          file,
          (int) line,
          "a character is not in the encoding " + charset + "; save the file as UTF-8");
    }
  }
}
