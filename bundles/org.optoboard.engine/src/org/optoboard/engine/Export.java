package org.optoboard.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;
import org.optoboard.model.io.AtomicFiles;

/** One run of an exporter. Its files are collected in memory, and saved only if it succeeds. */
public final class Export implements Exporter.Job {
  private final String name;
  private final Layout layout;
  private final Simulator simulator;
  private final Request request;
  private final Map<String, ByteArrayOutputStream> files = new LinkedHashMap<>();

  /** Prepares the export of a board; the request sets the solver for formats that simulate. */
  public Export(Path board, Layout layout, Simulator simulator, Request request) {
    name = stem(board);
    this.layout = layout;
    this.simulator = simulator;
    this.request = request;
  }

  /** The installed exporters. */
  public static Catalogue<Exporter> formats() {
    return Catalogue.installed("exporters", "format", Exporter.class);
  }

  /** The exporter that a file's extension chooses. */
  public static Extension<Exporter> formatOf(Path file) throws InputException {
    String extension = extension(file).replace(".", "");
    return formats().find(extension.toLowerCase(Locale.ROOT));
  }

  /** Runs an exporter with the values that the user gave. */
  public Export run(Extension<Exporter> format, Map<String, String> given, Progress progress)
      throws InputException {
    Exporter exporter = format.get();
    Arguments arguments = Arguments.of(exporter.parameters(), given);
    format.guard(
        () -> {
          try {
            exporter.export(this, arguments, progress);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return this;
        });
    return this;
  }

  /** The contents of the main file. */
  public byte[] contents() {
    return files.getOrDefault("", new ByteArrayOutputStream()).toByteArray();
  }

  /** The files that {@link #save} writes. */
  public List<Path> targets(Path main) {
    return files.keySet().stream().map(suffix -> target(main, suffix)).toList();
  }

  /** Writes the files, each atomically, over any that exist. */
  public void save(Path main) throws IOException {
    for (Path target : targets(main)) {
      if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw new AccessDeniedException(target.toString());
      }
    }
    for (Map.Entry<String, ByteArrayOutputStream> file : files.entrySet()) {
      AtomicFiles.write(target(main, file.getKey()), file.getValue().toByteArray());
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public SourceResult simulate(
      Source source, String analysis, Map<String, String> arguments, Progress progress)
      throws InputException {
    Request one =
        request
            .withAnalyses(Map.of(analysis, arguments))
            .withSources(each -> each.id().equals(source.id()));
    return simulator.simulate(layout, one, progress).sources().get(0);
  }

  @Override
  public OutputStream open(String suffix) {
    String safe = suffix.replaceAll("[^A-Za-z0-9_.-]", "_");
    String free = safe;
    for (int copy = 2; files.containsKey(free); copy++) {
      free = safe + "~" + copy;
    }
    return files.computeIfAbsent(free, key -> new ByteArrayOutputStream());
  }

  private static Path target(Path main, String suffix) {
    return main.resolveSibling(stem(main) + suffix + extension(main));
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  private static String extension(Path file) {
    return String.valueOf(file.getFileName()).substring(stem(file).length());
  }
}
