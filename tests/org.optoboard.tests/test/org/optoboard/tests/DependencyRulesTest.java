package org.optoboard.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the direction of the architecture: no bundle knows one further down the line. */
class DependencyRulesTest {
  private static final Path ROOT = Path.of(System.getProperty("optoboard.root"));
  private static final String PREFIX = "org.optoboard.";
  private static final String EMF = "org.eclipse.emf";
  private static final String REGISTRY = "org.eclipse.core.runtime";

  /** The bundles of ours that each may use. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("model", Set.of()),
          Map.entry("geometry", Set.of()),
          Map.entry("api", Set.of("geometry")),
          Map.entry("engine", Set.of("model", "geometry", "api")),
          Map.entry("rays", Set.of("geometry", "api")),
          Map.entry("signal", Set.of("geometry", "api")),
          Map.entry("layout", Set.of("geometry", "api")),
          Map.entry("imports", Set.of("model", "geometry", "api")),
          Map.entry("plots", Set.of("geometry", "api", "engine", "study")),
          Map.entry("exchange", Set.of("geometry", "api")),
          Map.entry(
              "cli", Set.of("model", "geometry", "api", "engine", "wiring", "study", "plots")),
          Map.entry("wiring", Set.of("model", "geometry", "api", "engine", "layout")),
          Map.entry("study", Set.of("model", "geometry", "api", "engine")),
          Map.entry("waves", Set.of("geometry", "api")),
          Map.entry("modes", Set.of("geometry", "api", "waves")),
          Map.entry("gratings", Set.of("geometry", "api", "waves")),
          Map.entry("gef.compat", Set.of()),
          Map.entry("editor", Set.of("model", "geometry", "api", "engine")),
          Map.entry(
              "ui",
              Set.of("model", "geometry", "api", "engine", "wiring", "study", "plots", "editor")));

  /** The only bundles that may use each part of Eclipse. */
  private static final Map<String, Set<String>> RESERVED =
      Map.of(
          "org.eclipse.gef",
          Set.of("editor"),
          "org.eclipse.draw2d",
          Set.of("editor"),
          "org.eclipse.swt",
          Set.of("editor", "ui", "gef.compat"),
          "org.eclipse.jface",
          Set.of("editor", "ui", "gef.compat"),
          "org.eclipse.ui",
          Set.of("editor", "ui", "gef.compat"),
          EMF,
          Set.of("model", "engine", "wiring", "study", "cli", "editor", "ui"),
          REGISTRY,
          Set.of("engine", "editor", "ui", "gef.compat"));

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleImportsOnlyWhatItMay(String bundle) throws IOException {
    assertTrue(MAY_USE.containsKey(bundle), "the rules do not know " + bundle);
    Map<String, Path> imports = imports(ROOT.resolve("bundles/" + PREFIX + bundle + "/src"));
    imports.forEach(
        (name, file) -> {
          if (name.startsWith(PREFIX) && !name.startsWith(PREFIX + bundle + ".")) {
            String used = name.substring(PREFIX.length()).replaceFirst("\\..*", "");
            assertTrue(MAY_USE.get(bundle).contains(used), file + " imports " + name);
          }
          RESERVED.forEach(
              (part, users) ->
                  assertTrue(
                      !name.startsWith(part) || users.contains(bundle), file + " imports " + name));
        });
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleIsPartOfTheProduct(String bundle) throws IOException {
    String feature = Files.readString(ROOT.resolve("features/org.optoboard.feature/feature.xml"));
    assertTrue(feature.contains('"' + PREFIX + bundle + '"'));
  }

  /** Solvers run on any thread while the user edits, so they must never reach the model. */
  @Test
  void onlyPlacementSeesTheModelInTheEngine() throws IOException {
    Path engine = ROOT.resolve("bundles/org.optoboard.engine/src/org/optoboard/engine");
    List<Path> users = new ArrayList<>();
    for (Path file : sources(engine)) {
      if (imports(file).keySet().stream()
          .filter(n -> !n.endsWith(".AtomicFiles"))
          .anyMatch(n -> n.startsWith(PREFIX + "model") || n.startsWith(EMF))) {
        users.add(engine.relativize(file));
      }
    }
    assertFalse(users.isEmpty());
    users.forEach(
        file ->
            assertTrue(
                file.startsWith("placement") || file.startsWith("library"),
                file + " sees the model"));
  }

  /** Each imported name, with one of the files that import it. */
  private static Map<String, Path> imports(Path fileOrFolder) throws IOException {
    Pattern statement = Pattern.compile("^import (?:static )?([\\w.]+);", Pattern.MULTILINE);
    Map<String, Path> imports = new TreeMap<>();
    for (Path file : sources(fileOrFolder)) {
      statement
          .matcher(Files.readString(file))
          .results()
          .forEach(m -> imports.put(m.group(1), file));
    }
    return imports;
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
