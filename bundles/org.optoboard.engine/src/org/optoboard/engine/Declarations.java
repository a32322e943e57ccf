package org.optoboard.engine;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * All contributions to the API, found once: in Eclipse's registry inside the workbench, else in
 * each plugin.xml on the class path; and in the user's plug-ins in either case.
 */
final class Declarations {
  private static final List<Declaration> ON_CLASS_PATH = new ArrayList<>();

  private Declarations() {}

  static List<Declaration> of(String point) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    Stream<Declaration> own =
        registry == null
            ? onClassPath().stream()
            : Arrays.stream(registry.getConfigurationElementsFor(Declaration.API + point))
                .map(element -> declared(point, element));
    return Stream.concat(
            own, PlugIns.loaded().stream().flatMap(each -> each.declarations().stream()))
        .filter(declaration -> declaration.point().equals(point))
        .toList();
  }

  private static Declaration declared(String point, IConfigurationElement element) {
    return Declaration.of(
        point,
        element.getContributor().getName(),
        element::getAttribute,
        () -> element.createExecutableExtension("class"));
  }

  private static synchronized List<Declaration> onClassPath() {
    if (ON_CLASS_PATH.isEmpty()) {
      ClassLoader loader = Declarations.class.getClassLoader();
      try {
        for (URL file : Collections.list(loader.getResources(PlugIn.DESCRIPTOR))) {
          try (InputStream manifest = new URL(file, JarFile.MANIFEST_NAME).openStream();
              InputStream descriptor = file.openStream()) {
            String name = PlugIn.nameIn(new Manifest(manifest)).orElse(file.toString());
            ON_CLASS_PATH.addAll(Declaration.read(descriptor, name, loader));
          } catch (FileNotFoundException noManifest) {
            // A folder of classes that is no bundle.
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ON_CLASS_PATH;
  }
}
