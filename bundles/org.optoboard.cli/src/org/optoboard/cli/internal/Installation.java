package org.optoboard.cli.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The unpacked product that this code runs from. */
public final class Installation {
  private Installation() {}

  /** Starts OSGi and the workbench in this JVM, and returns its exit status when it closes. */
  static int runWorkbench(List<String> arguments) throws IOException, ReflectiveOperationException {
    URL[] launcher = {launcherJar().toUri().toURL()};
    // The launcher's parent is the JDK alone: the bundles must not see their twins in lib/.
    ClassLoader loader = new URLClassLoader(launcher, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
    Object status =
        main.getMethod("run", String[].class)
            .invoke(main.getConstructor().newInstance(), (Object) arguments.toArray(String[]::new));
    return status instanceof Integer code && (code == Exit.FINE || code == Exit.BAD_INPUT)
        ? code
        : Exit.FAULT;
  }

  private static Path launcherJar() throws IOException {
    Path plugins = home().resolve("plugins");
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
      return jars.iterator().next();
    }
  }

  /** The product's folder. */
  public static Path home() {
    URL location = Installation.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).resolveSibling("..").normalize();
  }
}
