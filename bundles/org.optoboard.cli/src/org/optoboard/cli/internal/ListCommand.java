package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Export;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.wiring.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    description = "Lists the installed solvers, analyses, design rules and formats.")
final class ListCommand implements Callable<Integer> {
  private static final String INDENT = " ".repeat(20);

  private final Terminal terminal;

  @Option(names = "--json", description = "Prints one JSON object instead of a list.")
  private boolean json;

  /** One entry of the list; {@code problem} says why it does not load. */
  private record Item(
      Extension.Info info, List<Parameter<?>> parameters, @Nullable String problem) {}

  private record Section(String key, String title, List<Item> items) {}

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Simulator simulator = Simulator.installed();
    List<Section> sections =
        List.of(
            new Section("solvers", "Solvers (--solver ID)", items(simulator.solvers())),
            new Section(
                "analyses",
                "Analyses (run --analysis ID, or solve ID if it needs no board; * always runs)",
                items(simulator.analyses())),
            new Section(
                "components",
                "Components (<component type=\"ID\">)",
                items(Contributions.components())),
            new Section(
                "sources", "Sources (<customSource type=\"ID\">)", items(Contributions.sources())),
            new Section("rules", "Design rules", items(Checker.installed().rules())),
            new Section("importers", "Importers (import --format ID)", items(Import.installed())),
            new Section(
                "formats", "Export formats (export BOARD OUT.ID)", items(Export.formats())));
    if (json) {
      Json.print(terminal.out(), generator -> writeJson(sections, generator));
    } else {
      sections.forEach(this::print);
      terminal.out().println("Set a parameter with --set ID.NAME=VALUE.");
    }
    return Exit.FINE;
  }

  private static List<Item> items(Catalogue<?> catalogue) {
    List<Item> items = new ArrayList<>();
    for (Extension<?> extension : catalogue.all()) {
      try {
        List<Parameter<?>> parameters =
            extension.get() instanceof Configurable settings ? settings.parameters() : List.of();
        items.add(new Item(extension.info(), parameters, null));
      } catch (InputException e) {
        items.add(new Item(extension.info(), List.of(), e.getMessage()));
      }
    }
    return items;
  }

  private void print(Section section) {
    PrintWriter out = terminal.out();
    out.println(section.title());
    for (Item item : section.items()) {
      Extension.Info info = item.info();

      String text =
          Objects.requireNonNullElse(item.problem(), info.description())
              + (info.isOurs() ? "" : " [" + info.plugin() + "]");
      out.printf("  %-17s %s%n", info.id() + (info.standard() ? " *" : ""), text);
      ResultText.printParameters(item.parameters(), INDENT + "  ", out);
    }
    out.println();
  }

  private static void writeJson(List<Section> sections, JsonGenerator json) throws IOException {
    for (Section section : sections) {
      json.writeArrayFieldStart(section.key());
      for (Item item : section.items()) {
        json.writeStartObject();
        json.writeStringField("id", item.info().id());
        json.writeStringField("label", item.info().label());
        json.writeStringField("description", item.info().description());
        json.writeStringField(
            "plugin", item.info().plugin().isEmpty() ? null : item.info().plugin());
        json.writeStringField("problem", item.problem());
        json.writeArrayFieldStart("parameters");
        for (Parameter<?> parameter : item.parameters()) {
          json.writeStartObject();
          json.writeStringField("name", parameter.name());
          json.writeStringField("default", parameter.defaultText());
          json.writeStringField("range", parameter.range());
          json.writeStringField("help", parameter.help());
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
