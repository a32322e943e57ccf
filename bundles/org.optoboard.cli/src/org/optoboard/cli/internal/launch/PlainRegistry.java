package org.optoboard.cli.internal.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.IRegistryProvider;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.jspecify.annotations.Nullable;

/** An extension registry without OSGi, fed from each plugin.xml on the class path. */
public final class PlainRegistry implements IRegistryProvider {
  private @Nullable IExtensionRegistry registry;

  private PlainRegistry() {}

  /** Makes it the default registry of this JVM, which must have none yet. */
  public static void install() {
    try {
      RegistryFactory.setDefaultRegistryProvider(new PlainRegistry());
    } catch (CoreException e) {
      throw new IllegalStateException("there is a registry already", e);
    }
  }

  @Override
  public synchronized IExtensionRegistry getRegistry() {
    if (registry == null) {
      try {
        registry = read();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return registry;
  }

  private static IExtensionRegistry read() throws IOException {
    Object token = new Object();
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, null);
    for (URL file : Collections.list(ClassLoader.getSystemResources("plugin.xml"))) {
      String bundle = symbolicName(file);
      try (InputStream contents = file.openStream()) {
        IContributor contributor = ContributorFactorySimple.createContributor(bundle);
        registry.addContribution(contents, contributor, false, bundle, null, token);
      }
    }
    return registry;
  }

  private static String symbolicName(URL pluginXml) throws IOException {
    try (InputStream manifest = new URL(pluginXml, JarFile.MANIFEST_NAME).openStream()) {
      String header = new Manifest(manifest).getMainAttributes().getValue("Bundle-SymbolicName");
      return header == null ? pluginXml.toString() : header.replaceFirst(";.*", "").strip();
    }
  }
}
