package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.plots.Tables;

/** The JSON of a simulation. Figures and tables appear under their own keys. */
final class SimulationJson {
  private static final Set<String> LINK_KEYS =
      Set.of("source", "detector", "crosstalk", "launch", "rays", "walls", "warnings");

  private SimulationJson() {}

  static void write(Simulation simulation, JsonGenerator json) throws IOException {
    json.writeStringField("solver", simulation.solver());
    json.writeNumberField("solveSeconds", simulation.solveSeconds());
    json.writeArrayFieldStart("links");
    for (SourceResult source : simulation.sources()) {
      List<LinkResult> intended = source.intendedLinks();
      for (LinkResult link : source.links()) {
        writeLink(link, !intended.contains(link), json);
      }
    }
    json.writeEndArray();
    Json.writeTexts(
        json,
        "sourcesWithoutLink",
        simulation.sources().stream()
            .filter(source -> source.links().isEmpty())
            .map(source -> source.source().id())
            .toList());
    json.writeObjectFieldStart("analyses");
    for (Map.Entry<String, Result> analysis : simulation.results().entrySet()) {
      json.writeObjectFieldStart(analysis.getKey());
      writeAlone(analysis.getValue(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** The fields of a result that has an object to itself. */
  static void writeAlone(Result result, JsonGenerator json) throws IOException {
    writeResult(result, new HashSet<>(Set.of("warnings")), json);
    Json.writeTexts(json, "warnings", result.warnings());
  }

  private static void writeLink(LinkResult link, boolean crosstalk, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("source", link.source().id());
    json.writeStringField("detector", link.detector().id());
    json.writeBooleanField("crosstalk", crosstalk);
    Set<String> taken = new HashSet<>(LINK_KEYS);
    for (Result result : link.results().values()) {
      writeResult(result, taken, json);
    }
    json.writeStringField("launch", link.source().launch().describe());
    json.writeNumberField("rays", link.source().launch().rays());
    json.writeStringField("walls", link.walls());
    Json.writeTexts(json, "warnings", Tables.warnings(link));
    json.writeEndObject();
  }

  /** Of several analyses that use a key, the first keeps it, so a plug-in cannot displace ours. */
  private static void writeResult(Result result, Set<String> taken, JsonGenerator json)
      throws IOException {
    for (Figure figure : result.figures()) {
      if (taken.add(figure.key())) {
        json.writeObjectField(
            figure.key(), figure.value().isPresent() ? figure.value().getAsDouble() : null);
      }
    }
    for (Table table : result.tables()) {
      if (taken.add(table.key())) {
        writeTable(table, json);
      }
    }
  }

  static void writeTable(Table table, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(table.key());
    for (List<@Nullable Object> row : table.rows()) {
      json.writeStartObject();
      for (int i = 0; i < row.size(); i++) {
        json.writeObjectField(table.columns().get(i).key(), row.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
