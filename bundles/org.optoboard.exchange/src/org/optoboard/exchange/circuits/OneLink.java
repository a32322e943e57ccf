package org.optoboard.exchange.circuits;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Source;

/** The choice of the one link that a circuit format describes. */
final class OneLink {
  static final Parameter<String> SOURCE =
      Parameter.text("source", "", "The link's source; may be empty if the board has only one.");
  static final Parameter<String> DETECTOR =
      Parameter.text(
          "detector", "", "The link's detector; may be empty if the source has only one.");

  private static final int NAMES_SHOWN = 5;

  private OneLink() {}

  /** Simulates the link that the arguments choose, with one analysis. */
  static LinkResult simulate(
      Exporter.Job job,
      Arguments choice,
      String analysis,
      Map<String, String> arguments,
      Progress progress)
      throws InputException {
    Source source = choose(SOURCE, choice, job.layout().sources(), Source::id);
    SourceResult result = job.simulate(source, analysis, arguments, progress);
    if (result.refusal() != null) {
      throw new InputException(result.refusal());
    }
    if (result.links().isEmpty()) {
      throw new InputException("no detector gets any light from " + source.id());
    }
    List<LinkResult> links =
        choice.get(DETECTOR).isEmpty() ? result.intendedLinks() : result.links();
    return choose(DETECTOR, choice, links, link -> link.detector().id());
  }

  private static <T> T choose(
      Parameter<String> parameter, Arguments choice, List<T> candidates, Function<T, String> id)
      throws InputException {
    String wanted = choice.get(parameter);
    List<T> matches =
        candidates.stream()
            .filter(each -> wanted.isEmpty() || id.apply(each).equals(wanted))
            .toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (candidates.isEmpty()) {
      throw new InputException("the board has no " + parameter.name());
    }
    String names = candidates.stream().limit(NAMES_SHOWN).map(id).collect(Collectors.joining(", "));
    throw new InputException(
        (wanted.isEmpty()
                ? "the format holds one link"
                : "there is no link with \"" + wanted + "\"")
            + "; set "
            + parameter.name()
            + " to one of "
            + names
            + (candidates.size() > NAMES_SHOWN ? " and so on" : ""));
  }

  /** The rows of numbers in the first table of a link's only result. */
  static List<double[]> rows(LinkResult link) throws InputException {
    List<Table> tables =
        link.results().values().stream().flatMap(r -> r.tables().stream()).toList();
    if (tables.isEmpty()) {
      throw new InputException("the link has no response to export");
    }
    return tables.get(0).rows().stream()
        .map(
            row ->
                row.stream()
                    .mapToDouble(cell -> ((Number) Objects.requireNonNull(cell)).doubleValue())
                    .toArray())
        .toList();
  }

  /** Lines that say what the link is, each after a format's mark for comments, in ASCII. */
  static String header(String mark, Exporter.Job job, LinkResult link, String... more) {
    Stream<String> about =
        Stream.of(
            "OptoBoard: "
                + link.source().id()
                + " to "
                + link.detector().id()
                + " on "
                + job.name(),
            "Launch: " + link.source().launch().describe() + "; walls: " + link.walls());
    return Stream.concat(about, Stream.of(more))
        .map(line -> line.replace("µ", "u").replace("°", " deg").replace("×", "x"))
        .map(line -> mark + " " + line.replaceAll("[^ -~]", "?") + "\n")
        .collect(Collectors.joining());
  }
}
