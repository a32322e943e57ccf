package org.optoboard.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Simulation;
import org.optoboard.api.result.Result;
import org.optoboard.plots.Tables;
import org.optoboard.plots.Wording;

/** A simulation as text for people. */
final class SimulationText {
  /** Up to so many links, the details fit on a screen or two and are always shown. */
  private static final int FEW_LINKS = 4;

  private static final int NAMES_SHOWN = 3;

  private final PrintWriter out;
  private final boolean details;

  SimulationText(PrintWriter out, boolean details) {
    this.out = out;
    this.details = details;
  }

  void print(Simulation simulation) {
    List<LinkResult> all = simulation.links();
    boolean whole = details || all.size() <= FEW_LINKS;
    List<LinkResult> links =
        whole
            ? all
            : simulation.sources().stream().flatMap(s -> s.intendedLinks().stream()).toList();

    printSummary(simulation, links);
    if (!links.isEmpty()) {
      out.println();
      TextTable.print(Tables.links(links), 2, out);
    }
    if (whole) {
      for (LinkResult link : links) {
        link.results().values().forEach(result -> printTables(result, ", " + Wording.name(link)));
      }
    }
    simulation
        .results()
        .forEach(
            (id, result) -> ResultText.print("Analysis " + id, result, Integer.MAX_VALUE, out));

    List<String> notes = notes(simulation, links);
    if (links.size() < all.size()) {
      notes.add(
          Wording.count(all.size() - links.size(), "crosstalk link")
              + " not shown; --details, --json and --out have them.");
    }
    if (!notes.isEmpty()) {
      out.println();
      notes.forEach(note -> out.println(Wording.oneLine(note)));
    }
  }

  private void printSummary(Simulation simulation, List<LinkResult> links) {
    out.printf(
        Locale.ROOT,
        "Solver  %s, %s in %.3f s%n",
        simulation.solver(),
        Wording.count(simulation.sources().size(), "source"),
        simulation.solveSeconds());
    printDistinct(
        "Launch  ",
        links,
        link ->
            link.source().launch().describe()
                + ", "
                + Wording.count(link.source().launch().rays(), "ray"));
    printDistinct("Walls   ", links, LinkResult::walls);
  }

  /** Each different text once, with the sources that it holds for unless it holds for all. */
  private void printDistinct(
      String label, List<LinkResult> links, Function<LinkResult, String> text) {
    Map<String, Set<String>> sources = new LinkedHashMap<>();
    for (LinkResult link : links) {
      sources.computeIfAbsent(text.apply(link), k -> new LinkedHashSet<>()).add(link.source().id());
    }
    sources.forEach(
        (value, ids) ->
            out.println(
                Wording.oneLine(label + value + (sources.size() > 1 ? ": " + some(ids) : ""))));
  }

  private void printTables(Result result, String subject) {
    result.tables().forEach(table -> ResultText.printTitled(table, subject, out));
  }

  private static List<String> notes(Simulation simulation, List<LinkResult> links) {
    Map<String, Set<String>> warned = new LinkedHashMap<>();
    for (LinkResult link : links) {
      for (String warning : Tables.warnings(link)) {
        warned.computeIfAbsent(warning, k -> new LinkedHashSet<>()).add(Wording.name(link));
      }
    }

    List<String> notes = new ArrayList<>();
    warned.forEach((warning, names) -> notes.add("Warning for " + some(names) + ": " + warning));
    List<String> dark =
        simulation.sources().stream()
            .filter(source -> source.links().isEmpty())
            .map(source -> source.source().id())
            .toList();
    if (!dark.isEmpty()) {
      notes.add("No detector gets any light from " + some(dark) + ".");
    }
    if (simulation.sources().isEmpty()) {
      notes.add("The board has no source.");
    }
    return notes;
  }

  private static String some(Collection<String> names) {
    String first = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    int more = names.size() - NAMES_SHOWN;
    return more > 0 ? first + " and " + more + " more" : first;
  }
}
