package org.optoboard.model.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files as people save them, within a limit on their size. */
public final class DataFiles {
  private DataFiles() {}

  /** The contents of a file of at most so many megabytes. */
  public static byte[] bytes(Path file, int megabytes) throws DataException {
    if (!Files.isRegularFile(file)) {
      throw new DataException(
          file, 0, Files.isDirectory(file) ? "this is a folder" : "there is no such file");
    }
    try {
      if (Files.size(file) > (long) megabytes << 20) {
        throw new DataException(file, 0, "a file of this kind is at most " + megabytes + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new DataException(
          file,
          0,
          "the file cannot be read"
              + (e instanceof AccessDeniedException
                  ? ": permission is denied"
                  : ": " + e.getMessage()));
    }
  }

  /**
   * The text of a file in UTF-8 or UTF-16, or else in Windows-1252. Only names can be misread by
   * that guess: the numbers and keywords of these formats are ASCII.
   */
  public static String text(Path file, int megabytes) throws DataException {
    return decode(file, megabytes).text();
  }

  /** A text, and whether its encoding was guessed. */
  record Decoded(String text, boolean guessed) {}

  static Decoded decode(Path file, int megabytes) throws DataException {
    byte[] bytes = bytes(file, megabytes);
    boolean guessed = false;
    String text;
    try {
      text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
      guessed = true;
    }
    text = text.startsWith("\ufeff") ? text.substring(1) : text;
    if (text.isBlank()) {
      throw new DataException(file, 0, "the file is empty");
    }
    return new Decoded(text, guessed);
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == (byte) 0xff || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == (byte) 0xfe || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
