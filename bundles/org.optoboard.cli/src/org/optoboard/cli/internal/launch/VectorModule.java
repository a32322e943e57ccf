package org.optoboard.cli.internal.launch;

/**
 * Adds the Vector API to a running JVM. The usual way, {@code --add-modules}, prints a warning that
 * cannot be turned off. This takes the way by which the JDK loads its own agents' modules instead;
 * the product's jar opens it with {@code Add-Exports}.
 */
final class VectorModule {
  private VectorModule() {}

  static void load() {
    if (!Boolean.parseBoolean(System.getProperty("optoboard.vector", "true"))) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException absent) {
      // The solvers then use their scalar kernels, which give the same results.
    }
  }
}
