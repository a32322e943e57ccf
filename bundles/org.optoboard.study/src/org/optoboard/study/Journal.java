package org.optoboard.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/**
 * The finished points of a run, one line of JSON each under a line that names the inputs. A point
 * is on disk as soon as it is finished. A line that a crash has torn is passed over.
 */
final class Journal implements Closeable {
  static final String EXTENSION = ".points";

  private static final int FORMAT = 1;

  private final FileChannel channel;
  private final Map<Key, Reading> readings;

  record Key(int task, int point) {}

  /** What a journal holds; the hash is empty if the file does not start as one. */
  record Contents(String hash, Shard shard, Map<Key, Reading> readings) {}

  private Journal(FileChannel channel, Map<Key, Reading> readings) {
    this.channel = channel;
    this.readings = new ConcurrentHashMap<>(readings);
  }

  static Path file(Path folder, String hash, @Nullable Shard shard) {
    String part = shard == null ? "" : ".shard-" + shard.number() + "-of-" + shard.count();
    return folder.resolve(ResultStore.stem(hash) + part + EXTENSION);
  }

  /** Opens a journal to go on with it, or starts it. */
  static Journal open(Path file, String hash, Shard shard) throws IOException, InputException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (!lock(channel)) {
        throw new Origin(file, 0).fault("another run of this study is writing here");
      }
      Contents found = read(Channels.newInputStream(channel));
      boolean resumed = found.hash().equals(hash);
      Journal journal = new Journal(channel, resumed ? found.readings() : Map.of());
      if (resumed) {
        channel.position(channel.size());
        journal.append("");
      } else {
        channel.truncate(0);
        ObjectNode header =
            ResultStore.JSON.createObjectNode().put("optoboardPoints", FORMAT).put("hash", hash);
        journal.append(header.put("shard", shard.number()).put("shards", shard.count()).toString());
      }
      return journal;
    } catch (IOException | InputException e) {
      channel.close();
      throw e;
    }
  }

  static Contents read(InputStream in) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    JsonNode header = parse(Objects.requireNonNullElse(lines.readLine(), ""));
    Shard shard = new Shard(header.path("shard").asInt(), header.path("shards").asInt());
    Map<Key, Reading> readings = new HashMap<>();
    if (header.path("optoboardPoints").asInt() != FORMAT
        || shard.number() < 1
        || shard.number() > shard.count()) {
      return new Contents("", Shard.WHOLE, readings);
    }
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      JsonNode json = parse(line);
      if (json.has("values")) {
        readings.put(new Key(json.path("task").asInt(), json.path("point").asInt()), reading(json));
      }
    }
    return new Contents(header.path("hash").asText(), shard, readings);
  }

  @Nullable Reading get(Key key) {
    return readings.get(key);
  }

  /** Takes over points that are on disk elsewhere. */
  void include(Map<Key, Reading> finished) {
    readings.putAll(finished);
  }

  void put(Key key, Reading reading) throws IOException {
    ObjectNode json =
        ResultStore.JSON.createObjectNode().put("task", key.task()).put("point", key.point());
    json.put("failure", reading.failure())
        .set("values", ResultStore.JSON.valueToTree(reading.values()));
    append(json.toString());
    readings.put(key, reading);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private synchronized void append(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** False if another run holds the lock. Some cluster file systems have no locks at all. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException held) {
      return false;
    } catch (IOException unsupported) {
      return true;
    }
  }

  private static JsonNode parse(String line) {
    try {
      return ResultStore.JSON.readTree(line);
    } catch (JacksonException torn) {
      return ResultStore.JSON.missingNode();
    }
  }

  private static Reading reading(JsonNode json) {
    Map<String, Map<String, Double>> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> figure : json.path("values").properties()) {
      Map<String, Double> subjects = new LinkedHashMap<>();
      figure
          .getValue()
          .properties()
          .forEach(e -> subjects.put(e.getKey(), e.getValue().asDouble()));
      values.put(figure.getKey(), subjects);
    }
    return new Reading(values, json.path("failure").textValue());
  }
}
