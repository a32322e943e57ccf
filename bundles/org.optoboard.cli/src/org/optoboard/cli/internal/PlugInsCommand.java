package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.PlugIn;
import org.optoboard.engine.PlugIns;
import org.optoboard.plots.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plugins",
    description = "Lists, installs and removes plug-ins, and says why one does not load.",
    footer = "%nA plug-in runs with your rights. Install only those that you trust.",
    sortOptions = false)
final class PlugInsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--install", paramLabel = "JAR", description = "Copies it into your own folder.")
  private @Nullable Path install;

  @Option(names = "--remove", paramLabel = "NAME", description = "Deletes that plug-in's jar.")
  private @Nullable String remove;

  @Option(names = "--json", description = "Prints one JSON object instead of a list.")
  private boolean json;

  PlugInsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (remove != null) {
      PlugIns.remove(
          PlugIns.scan().stream()
              .filter(each -> each.name().equals(remove))
              .findFirst()
              .orElseThrow(() -> new InputException("there is no plug-in \"" + remove + "\"")));
    }
    if (install != null) {
      PlugIns.install(install);
    }
    List<PlugIn> plugIns = PlugIns.scan();
    if (json) {
      Json.print(terminal.out(), generator -> writeJson(plugIns, generator));
    } else {
      print(plugIns);
    }
    return Exit.FINE;
  }

  private void print(List<PlugIn> plugIns) {
    PrintWriter out = terminal.out();
    if (plugIns.isEmpty()) {
      out.println("No plug-ins are installed. Yours go into " + PlugIns.userFolder());
    }
    for (PlugIn plugIn : plugIns) {
      out.println(
          Wording.oneLine((plugIn.name() + " " + plugIn.version()).strip() + ", " + plugIn.file()));
      contributions(plugIn).forEach(each -> out.println("  " + Wording.oneLine(each)));
      PlugIns.problems(plugIn).forEach(each -> out.println("  PROBLEM: " + Wording.oneLine(each)));
    }
  }

  private static List<String> contributions(PlugIn plugIn) {
    return plugIn.declarations().stream()
        .map(each -> each.point() + ": " + each.info().id())
        .toList();
  }

  private static void writeJson(List<PlugIn> plugIns, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("plugins");
    for (PlugIn plugIn : plugIns) {
      json.writeStartObject();
      json.writeStringField("name", plugIn.name());
      json.writeStringField("version", plugIn.version());
      json.writeStringField("file", plugIn.file().toString());
      Json.writeTexts(json, "contributions", contributions(plugIn));
      Json.writeTexts(json, "problems", PlugIns.problems(plugIn));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
