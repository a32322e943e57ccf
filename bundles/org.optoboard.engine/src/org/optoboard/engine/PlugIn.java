package org.optoboard.engine;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.optoboard.api.Solver;

/**
 * A third party's jar. Its classes see the JDK, the API and each other, and nothing else.
 *
 * @param problem why none of it can be used; empty if it was read
 */
public record PlugIn(
    Path file, String name, String version, List<Declaration> declarations, String problem) {
  static final String DESCRIPTOR = "plugin.xml";

  /** The packages that plug-ins may use. Later releases keep all that is public in them. */
  public static final Set<String> API_PACKAGES =
      Set.of(
          "org.optoboard.api",
          "org.optoboard.api.result",
          "org.optoboard.geometry",
          "org.optoboard.geometry.cells");

  static PlugIn read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.jar$", "");
    String version = "";
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
      name = nameIn(manifest).orElse(name);
      version =
          Objects.requireNonNullElse(manifest.getMainAttributes().getValue("Bundle-Version"), "");
      ZipEntry descriptor = jar.getEntry(DESCRIPTOR);
      if (descriptor == null) {
        throw new IOException("it has no plugin.xml");
      }
      if (name.isEmpty() || name.startsWith("org.optoboard.")) {
        throw new IOException("names that start with org.optoboard are the product's own");
      }
      ClassLoader loader =
          new URLClassLoader(name, new URL[] {file.toUri().toURL()}, new ApiOnly());
      List<Declaration> declarations =
          Declaration.read(jar.getInputStream(descriptor), name, loader);
      if (declarations.isEmpty()) {
        throw new IOException("its plugin.xml extends no point of org.optoboard.api");
      }
      return new PlugIn(file, name, version, declarations, "");
    } catch (java.util.zip.ZipException e) {
      return new PlugIn(file, name, version, List.of(), "it is no jar, or a damaged one");
    } catch (IOException | SecurityException e) {
      return new PlugIn(file, name, version, List.of(), String.valueOf(e.getMessage()));
    }
  }

  static Optional<String> nameIn(Manifest manifest) {
    return Optional.ofNullable(manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
        .map(header -> header.replaceFirst(";.*", "").strip());
  }

  PlugIn refused(String reason) {
    return new PlugIn(file, name, version, List.of(), reason);
  }

  /** The parent of every plug-in's class loader. */
  private static final class ApiOnly extends ClassLoader {
    ApiOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String type) throws ClassNotFoundException {
      if (!API_PACKAGES.contains(type.substring(0, Math.max(0, type.lastIndexOf('.'))))) {
        throw new ClassNotFoundException(type);
      }
      return Solver.class.getClassLoader().loadClass(type);
    }
  }
}
