package org.optoboard.cli.internal;

import java.nio.file.Path;
import org.optoboard.api.InputException;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Site;
import org.optoboard.model.board.Board;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;

/** A board as it was read, and placed. */
record BoardFile(Path path, Board board, Layout layout) {
  static BoardFile load(Path path) throws BoardFileException {
    Board board = BoardFiles.load(path);
    return new BoardFile(path, board, Placement.place(board));
  }

  /** The line of the part that something was placed from, counted from 1. */
  int line(Site site) {
    return Placement.origin(board, site).map(BoardFiles::lineOf).orElse(1);
  }

  /** The file and the line, as compilers write them. */
  String locate(Site site) {
    return path + ":" + line(site);
  }

  /** Throws the first reason for which a source could not be simulated. */
  void requireSolved(Simulation simulation) throws InputException {
    for (SourceResult source : simulation.sources()) {
      if (source.refusal() != null) {
        throw new InputException(locate(source.source().site()) + ": " + source.refusal());
      }
    }
  }
}
