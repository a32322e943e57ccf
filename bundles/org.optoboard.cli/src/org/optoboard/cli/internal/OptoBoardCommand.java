package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Product;
import org.optoboard.model.io.BoardFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line. By itself it opens the workbench. */
@Command(
    name = "optoboard",
    version = "OptoBoard " + Product.VERSION,
    customSynopsis = {"optoboard [--workspace DIR] [FILE]", "       optoboard COMMAND [OPTION]..."},
    description = {
      "Draws, checks and simulates optical printed circuit boards.",
      "Without a command it opens the workbench. No command needs a display.%n"
    },
    commandListHeading = "%nCommands (COMMAND --help tells more):%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:fine",
      "1:the design fails a rule or a limit",
      "2:bad input or usage",
      "3:a fault of the program"
    })
public final class OptoBoardCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The board or study to open.")
  private @Nullable Path file;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The folder for projects and settings; by default OptoBoard in your home.")
  private @Nullable Path workspace;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows the version.")
  boolean version;

  private OptoBoardCommand() {}

  /** Runs a command line and returns its exit status. It throws nothing. */
  public static int execute(Terminal terminal, String... args) {
    int status;
    try {
      status =
          new CommandLine(new OptoBoardCommand())
              .addSubcommand(new RunCommand(terminal))
              .addSubcommand(new CheckCommand(terminal))
              .addSubcommand(new RouteCommand(terminal))
              .addSubcommand(new MergeCommand(terminal))
              .addSubcommand(new SolveCommand(terminal))
              .addSubcommand(new ExportCommand(terminal))
              .addSubcommand(new ImportCommand(terminal))
              .addSubcommand(new ListCommand(terminal))
              .addSubcommand(new PlugInsCommand(terminal))
              .addSubcommand(new TestSolverCommand(terminal))
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setOut(terminal.out())
              .setErr(terminal.err())
              .setParameterExceptionHandler((error, ignored) -> misused(terminal, error))
              .setExecutionExceptionHandler((error, command, parsed) -> failed(terminal, error))
              .execute(SolveCommand.withOwnHelp(args));
    } catch (RuntimeException | Error error) {
      status = failed(terminal, error);
    }
    if (terminal.out().checkError()) {
      terminal.tell("standard output did not take all of the results");
      return Exit.BAD_INPUT;
    }
    return status;
  }

  private static int misused(Terminal terminal, ParameterException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException && error.getCommandLine().getParent() == null) {
      Path first = error.getCommandLine().<OptoBoardCommand>getCommand().file;
      if (first != null && !Files.exists(first)) {
        message = "there is no command \"" + first + "\"";
      }
    }
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    terminal.tell(message + " (see \"" + command + " --help\")");
    return Exit.BAD_INPUT;
  }

  private static int failed(Terminal terminal, Throwable error) {
    if (error instanceof InputException || error instanceof BoardFileException) {
      terminal.tell(String.valueOf(error.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (error instanceof OutOfMemoryError) {
      terminal.tell("out of memory; OPTOBOARD_JAVA_OPTIONS=-Xmx8g, say, allows it more");
      return Exit.FAULT;
    }
    terminal.tell("this is a fault of the program; please report it with the lines below");
    error.printStackTrace(terminal.err());
    terminal.err().flush();
    return Exit.FAULT;
  }

  @Override
  public Integer call() throws InputException, IOException, ReflectiveOperationException {
    List<String> arguments = new ArrayList<>(List.of("-nosplash"));
    if (workspace != null) {
      arguments.addAll(List.of("-data", workspace.toAbsolutePath().toString()));
    }
    if (file != null) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file + ": there is no such file or command (see \"optoboard --help\")");
      }
      arguments.addAll(List.of("-open", file.toAbsolutePath().normalize().toString()));
    }
    if (lacksDisplay()) {
      throw new InputException(
          "the workbench needs a display; \"optoboard --help\" lists the commands that do not");
    }
    return Installation.runWorkbench(arguments);
  }

  private static boolean lacksDisplay() {
    return "Linux".equals(System.getProperty("os.name"))
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty());
  }
}
