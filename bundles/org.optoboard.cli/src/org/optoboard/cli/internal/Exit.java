package org.optoboard.cli.internal;

/** The exit statuses that scripts rely on. */
final class Exit {
  static final int FINE = 0;
  static final int FINDINGS = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private Exit() {}
}
