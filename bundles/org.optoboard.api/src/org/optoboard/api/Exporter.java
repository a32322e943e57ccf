package org.optoboard.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/**
 * Writes a board for another program. Contributed to {@code org.optoboard.api.exporters}, with the
 * extension of its files as its id.
 */
public interface Exporter extends Configurable {
  /**
   * Writes the job's files. They reach the disk only if this returns.
   *
   * @throws InputException if the board cannot be put into this format
   */
  void export(Job job, Arguments arguments, Progress progress) throws InputException, IOException;

  /** What is exported, and where it goes. Not for plug-ins to implement. */
  interface Job {
    /** The name of the board's file, without its extension. */
    String name();

    /** The placed board. */
    Layout layout();

    /** Simulates one source with the user's solver and one analysis of links, without plots. */
    SourceResult simulate(
        Source source, String analysis, Map<String, String> arguments, Progress progress)
        throws InputException;

    /**
     * Starts a file, which need not be closed.
     *
     * @param suffix empty for the file that the user named; else it is added to that file's name
     */
    OutputStream open(String suffix);
  }
}
