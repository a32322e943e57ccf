package org.optoboard.engine;

/** Facts about this release. */
public final class Product {
  /** The version that results are stamped with. A test keeps it equal to that of the build. */
  public static final String VERSION = "0.1.0";

  private Product() {}
}
