package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.model.board.Board;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.plots.Wording;
import org.optoboard.wiring.Connection;
import org.optoboard.wiring.NoRouteException;
import org.optoboard.wiring.Pair;
import org.optoboard.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "route",
    description = "Joins open ends by routes that keep the board's rules.",
    footer = "%nIf any pair has no route, it says why, writes nothing and exits with 1.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class RouteCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The board, an .opcb file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FROM TO",
      description = "Pairs of ids: of a waveguide or bus, or of a part such as its source.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--out", paramLabel = "OUT", description = "Saves there instead of to FILE.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replaces OUT if it exists.")
  private boolean force;

  @Option(
      names = "--radius",
      paramLabel = "LENGTH",
      description = "Of the bends, such as 15mm; by default the layer's routing radius.")
  private @Nullable String radius;

  @Option(names = "--json", description = "Prints one JSON object instead of lines.")
  private boolean json;

  RouteCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    List<Pair> pairs = pairs();
    OptionalDouble bendRadius = bendRadius();
    Board board = BoardFiles.load(file);
    if (out != null && !(Files.exists(out) && Files.isSameFile(out, file))) {
      WriteFailures.requireFree(out, force);
    }
    List<Connection> routes;
    try (ProgressLine progress = terminal.progress("Routing")) {
      routes = Wiring.connect(board, pairs, bendRadius, progress);
    } catch (NoRouteException e) {
      terminal.tell(file + ": " + e.getMessage());
      report(List.of(), e.getMessage());
      return Exit.FINDINGS;
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
    Path target = out == null ? file : out;
    try {
      BoardFiles.save(board, target);
    } catch (IOException e) {
      throw WriteFailures.explain(target, e);
    }
    report(routes, null);
    return Exit.FINE;
  }

  private List<Pair> pairs() throws InputException {
    if (ids.size() % 2 != 0) {
      throw new InputException(ids.get(ids.size() - 1) + " has no partner: ids come in pairs");
    }
    return IntStream.range(0, ids.size() / 2)
        .mapToObj(i -> new Pair(ids.get(2 * i), ids.get(2 * i + 1)))
        .toList();
  }

  private OptionalDouble bendRadius() throws InputException {
    Parameter<Double> length = Parameter.number("--radius", "mm", 10, 0.01, 10_000, "");
    return radius == null ? OptionalDouble.empty() : OptionalDouble.of(length.parse(radius));
  }

  private void report(List<Connection> routes, @Nullable String refusal) throws IOException {
    if (json) {
      Json.print(terminal.out(), generator -> writeJson(routes, refusal, generator));
      return;
    }
    for (Connection route : routes) {
      String ends = Wording.oneLine(route.pair().from() + " to " + route.pair().to());
      String bends = Wording.count(route.bends(), "bend");
      terminal.out().printf(Locale.ROOT, "Routed %s: %.3f mm, %s%n", ends, route.length(), bends);
    }
  }

  private static void writeJson(
      List<Connection> routes, @Nullable String refusal, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("routes");
    for (Connection route : routes) {
      json.writeStartObject();
      json.writeStringField("from", route.pair().from());
      json.writeStringField("to", route.pair().to());
      json.writeStringField("guide", route.guide());
      json.writeNumberField("lengthMm", route.length());
      json.writeNumberField("bends", route.bends());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("refusal", refusal);
  }
}
