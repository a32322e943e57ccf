package org.optoboard.plots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** Writes a simulation into a folder: links.csv, and a folder of tables and charts per link. */
public final class ResultFiles {
  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final boolean withPng;

  /** The files so far, in lower case, as some file systems ignore the difference. */
  private final Set<String> taken = new HashSet<>();

  private ResultFiles(Path folder, boolean withPng) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.withPng = withPng;
  }

  /** Creates the folder if need be, and replaces files of the same names in it. */
  public static void write(Simulation simulation, Path folder, boolean withPng, Progress progress)
      throws IOException {
    ResultFiles files = new ResultFiles(folder, withPng);
    List<LinkResult> links = simulation.links();
    files.write(Tables.links(links));
    for (int i = 0; i < links.size(); i++) {
      progress.check();
      LinkResult link = links.get(i);
      ResultFiles ofLink = files.subfolder(link.source().id() + "-" + link.detector().id());
      for (Result result : link.results().values()) {
        ofLink.write(result);
      }
      progress.report((i + 1.0) / links.size());
    }
    files.writeEach(simulation.results());
  }

  /** Writes one result straight into a folder. */
  public static void write(Result result, Path folder, boolean withPng) throws IOException {
    new ResultFiles(folder, withPng).writeWithFigures(result);
  }

  /** Writes some tables, and a folder for each named result. */
  static void write(List<Table> tables, Map<String, Result> results, Path folder, boolean withPng)
      throws IOException {
    ResultFiles files = new ResultFiles(folder, withPng);
    for (Table table : tables) {
      files.write(table);
    }
    files.writeEach(results);
  }

  private void writeEach(Map<String, Result> results) throws IOException {
    for (Map.Entry<String, Result> each : results.entrySet()) {
      subfolder(each.getKey()).writeWithFigures(each.getValue());
    }
  }

  private void writeWithFigures(Result result) throws IOException {
    if (!result.figures().isEmpty()) {
      write(Tables.of("figures", "Figures", result.figures()));
    }
    write(result);
  }

  private ResultFiles subfolder(String name) throws IOException {
    return new ResultFiles(folder.resolve(freeName(name)), withPng);
  }

  private void write(Result result) throws IOException {
    for (Table table : result.tables()) {
      write(table);
    }
    for (Chart chart : Chart.of(result)) {
      String name = freeName(chart.key());
      Files.writeString(folder.resolve(name + ".csv"), Csv.of(chart.data()));
      Files.writeString(folder.resolve(name + ".svg"), Svg.of(chart));
      if (withPng) {
        Files.write(folder.resolve(name + ".png"), Png.of(chart));
      }
    }
  }

  private void write(Table table) throws IOException {
    Files.writeString(folder.resolve(freeName(table.key()) + ".csv"), Csv.of(table));
  }

  /** A name that is safe on every file system, cannot leave the folder, and is not in use. */
  private String freeName(String wanted) {
    String safe = wanted.replaceAll("[^A-Za-z0-9_-]", "_");
    safe = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    String name = safe;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = safe + "~" + copy;
    }
    return name;
  }
}
