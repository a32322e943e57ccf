package org.optoboard.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.optoboard.api.InputException;

/** Gathers the points of a study's shards, and makes sure that they are all there. */
final class Shards {
  private Shards() {}

  /** Of a folder, the shards of this study are taken. A file that is named must be one. */
  static Map<Journal.Key, Reading> gather(List<Path> places, String hash, List<Task> tasks)
      throws IOException, InputException {
    Map<Journal.Key, Reading> readings = new HashMap<>();
    Map<Integer, Path> found = new HashMap<>();
    List<String> foreign = new ArrayList<>();
    int count = 0;
    for (Path file : files(places)) {
      Journal.Contents contents;
      try (InputStream in = Files.newInputStream(file)) {
        contents = Journal.read(in);
      }
      Origin origin = new Origin(file, 1);
      if (contents.hash().equals(hash)) {
        if (count != 0 && contents.shard().count() != count) {
          throw origin.fault(
              "this is shard " + contents.shard() + ", but the others are of " + count);
        }
        count = contents.shard().count();
        found.put(contents.shard().number(), file);
        readings.putAll(contents.readings());
      } else if (places.contains(file)) {
        throw origin.fault(
            contents.hash().isEmpty()
                ? "this is not a shard"
                : "this shard is foreign: it was made from another study, board or version");
      } else {
        foreign.add(file.toString());
      }
    }
    String others =
        foreign.isEmpty()
            ? ""
            : "; foreign, made from another study, board or version: " + String.join(", ", foreign);
    if (count == 0) {
      throw new InputException(
          "no shard of this study is in "
              + places.stream().map(Path::toString).collect(Collectors.joining(", "))
              + others);
    }
    requireAll(found, count, others);
    requireFinished(found, count, readings, tasks);
    return readings;
  }

  private static void requireAll(Map<Integer, Path> found, int count, String others)
      throws InputException {
    if (found.size() < count) {
      String missing =
          IntStream.rangeClosed(1, count)
              .filter(n -> !found.containsKey(n))
              .limit(20)
              .mapToObj(n -> new Shard(n, count).toString())
              .collect(Collectors.joining(", "));
      throw new InputException(
          (count - found.size() == 1 ? "shard " + missing + " is" : "shards " + missing + " are")
              + " missing"
              + others);
    }
  }

  private static void requireFinished(
      Map<Integer, Path> found, int count, Map<Journal.Key, Reading> readings, List<Task> tasks)
      throws InputException {
    for (int task = 0; task < tasks.size(); task++) {
      for (int point = 0; point < tasks.get(task).plannedPoints(); point++) {
        if (!readings.containsKey(new Journal.Key(task, point))) {
          Shard shard = new Shard(point % count + 1, count);
          throw new Origin(Objects.requireNonNull(found.get(shard.number())), 0)
              .fault(
                  "shard "
                      + shard
                      + " is unfinished; run it again, and it goes on where it stopped");
        }
      }
    }
  }

  private static List<Path> files(List<Path> places) throws IOException, InputException {
    List<Path> files = new ArrayList<>();
    for (Path place : places) {
      if (Files.isDirectory(place)) {
        try (Stream<Path> entries = Files.list(place)) {
          entries
              .filter(
                  file ->
                      file.getFileName()
                          .toString()
                          .matches(".*\\.shard-\\d+-of-\\d+\\" + Journal.EXTENSION))
              .sorted()
              .forEach(files::add);
        }
      } else if (Files.exists(place)) {
        files.add(place);
      } else {
        throw new Origin(place, 0).fault("there is no such file or folder");
      }
    }
    return files;
  }
}
