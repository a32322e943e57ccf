package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.optoboard.api.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Makes the result and the report of a study from all of its shards.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class MergeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The .study file.")
  private Path study = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "SHARD",
      description = "Files of shards, or folders of them; by default the folder for the results.")
  List<Path> shards = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    return new StudyRun(terminal, study, output).merge(shards, cores);
  }
}
