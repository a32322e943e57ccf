package org.optoboard.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.Component;
import org.optoboard.api.DesignRule;
import org.optoboard.api.Exporter;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.api.Solver;
import org.optoboard.model.io.AtomicFiles;

/** The jars in the user's folder of plug-ins and in the product's dropins folder. */
public final class PlugIns {
  /** The interface that each extension point asks for. */
  private static final Map<String, Class<?>> POINTS =
      Map.of(
          "solvers",
          Solver.class,
          "analyses",
          Analysis.class,
          "components",
          Component.class,
          "sources",
          LightSource.class,
          "rules",
          DesignRule.class,
          "importers",
          Importer.class,
          "exporters",
          Exporter.class);

  private static @Nullable List<PlugIn> loaded;

  private PlugIns() {}

  /** Where {@link #install} puts a jar: $OPTOBOARD_PLUGINS, or else .optoboard/plugins at home. */
  public static Path userFolder() {
    String chosen = System.getenv().getOrDefault("OPTOBOARD_PLUGINS", "");
    return chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".optoboard", "plugins")
        : Path.of(chosen);
  }

  /**
   * The plug-ins of this process. Only the product has any: a plain library uses its class path.
   */
  public static synchronized List<PlugIn> loaded() {
    if (loaded == null) {
      loaded = scan();
    }
    return loaded;
  }

  /** Reads the folders afresh. Of two jars with the same name, the user's own is used. */
  public static List<PlugIn> scan() {
    String home = System.getProperty("optoboard.home");
    List<PlugIn> found = new ArrayList<>();
    Map<String, Path> taken = new HashMap<>();
    for (Path folder :
        home == null ? List.<Path>of() : List.of(userFolder(), Path.of(home, "dropins"))) {
      File[] jars =
          folder.toFile().listFiles((in, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
      for (File jar : jars == null ? List.<File>of() : Arrays.stream(jars).sorted().toList()) {
        PlugIn plugIn = PlugIn.read(jar.toPath());
        Path first =
            plugIn.problem().isEmpty() ? taken.putIfAbsent(plugIn.name(), plugIn.file()) : null;
        found.add(
            first == null ? plugIn : plugIn.refused(first + " has the same name, and is used"));
      }
    }
    return found;
  }

  /** Why a plug-in, or any of its contributions, cannot be used. This runs its code. */
  public static List<String> problems(PlugIn plugIn) {
    List<String> problems = new ArrayList<>();
    if (!plugIn.problem().isEmpty()) {
      problems.add(plugIn.problem());
    }
    for (Declaration each : plugIn.declarations()) {
      Class<?> type = POINTS.get(each.point());
      try {
        if (type == null) {
          throw new InputException("there is no extension point " + Declaration.API + each.point());
        }
        Catalogue.requireOwnId(each, Declarations.of(each.point()));
        Catalogue.load(each, type, "contribution");
      } catch (InputException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    return problems;
  }

  /** Copies a sound plug-in into the user's folder, in place of any earlier version of it. */
  public static PlugIn install(Path jar) throws InputException {
    if (!Files.isRegularFile(jar)) {
      throw new InputException(jar + ": there is no such file");
    }
    PlugIn plugIn = PlugIn.read(jar);
    List<String> problems = problems(plugIn);
    if (!problems.isEmpty()) {
      throw new InputException(jar + ": " + problems.get(0));
    }
    Path target = userFolder().resolve(plugIn.name().replaceAll("[^\\w.-]", "_") + ".jar");
    try {
      Files.createDirectories(userFolder());
      AtomicFiles.write(target, Files.readAllBytes(jar));
    } catch (IOException e) {
      throw new InputException(target + " cannot be written");
    }
    return PlugIn.read(target);
  }

  /** Deletes a plug-in's jar. */
  public static void remove(PlugIn plugIn) throws InputException {
    try {
      Files.delete(plugIn.file());
    } catch (IOException e) {
      throw new InputException(plugIn.file() + " cannot be deleted: it is read-only or in use");
    }
  }
}
