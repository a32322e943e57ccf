package org.optoboard.study;

import static org.optoboard.study.ResultCodec.number;
import static org.optoboard.study.ResultCodec.text;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.optoboard.api.InputException;
import org.optoboard.model.io.AtomicFiles;

/** Stored runs: one JSON file for each state of a study's inputs. */
public final class ResultStore {
  /** The extension of a stored run, without the dot. */
  public static final String EXTENSION = "result";

  static final ObjectMapper JSON = new ObjectMapper();

  private static final int FORMAT = 1;
  private static final long MOST_BYTES = 256L << 20;

  private ResultStore() {}

  /** Where the run with some inputs' hash is stored in a folder. */
  public static Path file(Path folder, String hash) {
    return folder.resolve(stem(hash) + "." + EXTENSION);
  }

  /** The stored runs in a folder, the newest first; none if there is no such folder. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith("." + EXTENSION))
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .toList();
    }
  }

  /** Reads a stored run. */
  public static StudyResult read(Path file) throws InputException {
    Origin origin = new Origin(file, 0);
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw origin.fault("a result file is at most " + (MOST_BYTES >> 20) + " MB");
      }
      JsonNode json = JSON.readTree(Files.readAllBytes(file));
      if (json.required("optoboardResult").asInt() != FORMAT) {
        throw origin.fault("format " + json.path("optoboardResult") + " needs a newer OptoBoard");
      }
      return result(json);
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new Origin(file, line).fault("the result file is damaged; run the study again");
    } catch (IllegalArgumentException | DateTimeException e) {
      throw origin.fault("this is no result file, or a damaged one: " + e.getMessage());
    } catch (IOException e) {
      throw origin.fault(Files.exists(file) ? "the file cannot be read" : "there is no such file");
    }
  }

  static String stem(String hash) {
    return hash.substring(0, 12);
  }

  static void write(StudyResult result, Path folder) throws IOException {
    ObjectNode json =
        JSON.createObjectNode()
            .put("optoboardResult", FORMAT)
            .put("title", result.title())
            .put("hash", result.hash());
    json.put("version", result.version())
        .put("solver", result.solver())
        .put("created", result.created().toString());
    ResultCodec.write(result.settings(), json.putObject("settings"));
    for (StudyResult.Verdict verdict : result.verdicts()) {
      ObjectNode node =
          json.withArrayProperty("verdicts").addObject().put("figure", verdict.figure());
      node.put("unit", verdict.unit())
          .put("subject", verdict.subject())
          .put("passed", verdict.passed());
      ResultCodec.put(node, "value", verdict.value());
      ResultCodec.put(node, "min", verdict.min());
      ResultCodec.put(node, "max", verdict.max());
    }
    for (StudyResult.Section section : result.sections()) {
      ObjectNode node = json.withArrayProperty("sections").addObject();
      ResultCodec.write(
          section.result(), node.put("key", section.key()).put("title", section.title()));
    }
    AtomicFiles.write(file(folder, result.hash()), JSON.writeValueAsBytes(json));
  }

  private static StudyResult result(JsonNode json) {
    List<StudyResult.Verdict> verdicts = new ArrayList<>();
    for (JsonNode v : json.path("verdicts")) {
      verdicts.add(
          new StudyResult.Verdict(
              text(v, "figure"),
              text(v, "unit"),
              text(v, "subject"),
              number(v, "value"),
              number(v, "min"),
              number(v, "max"),
              v.required("passed").asBoolean()));
    }
    List<StudyResult.Section> sections = new ArrayList<>();
    json.path("sections")
        .forEach(
            s ->
                sections.add(
                    new StudyResult.Section(
                        text(s, "key"), text(s, "title"), ResultCodec.result(s))));
    return new StudyResult(
        text(json, "title"),
        text(json, "hash"),
        text(json, "version"),
        text(json, "solver"),
        Instant.parse(text(json, "created")),
        ResultCodec.table(json.required("settings")),
        verdicts,
        sections);
  }
}
