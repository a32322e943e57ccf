package org.optoboard.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import org.optoboard.cli.internal.Installation;
import org.optoboard.cli.internal.OptoBoardCommand;
import org.optoboard.cli.internal.Terminal;

/** The product's entry point. Commands run without OSGi, which starts only for the workbench. */
public final class Main {
  private Main() {}

  /** Runs a command line, and ends the process with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("optoboard.home", Installation.home().toString());
    VectorModule.load();
    boolean watched = Boolean.getBoolean("optoboard.terminal");
    Terminal terminal =
        new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), watched);
    System.exit(OptoBoardCommand.execute(terminal, args));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, UTF_8);
  }
}
