package org.optoboard.waves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.optoboard.api.Arguments;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** One case of tests/reference/waves: inputs, independently computed results, and tolerances. */
public record WaveCase(JsonNode json) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The cases of a file that have one of some methods; there must be at least one. */
  public static List<WaveCase> of(String file, String... methods) throws IOException {
    List<WaveCase> cases = new ArrayList<>();
    Path path =
        Path.of(
            System.getProperty("optoboard.root"), "tests", "reference", "waves", file + ".json");
    for (JsonNode node : JSON.readTree(path.toFile())) {
      if (List.of(methods).contains(node.get("method").asText())) {
        cases.add(new WaveCase(node));
      }
    }
    assertFalse(cases.isEmpty());
    return cases;
  }

  /** Runs an analysis with its plots; the arguments are names and values in turn. */
  public static Result run(StandaloneAnalysis analysis, Object... arguments) {
    try {
      return analysis.run(arguments(analysis, arguments), true, Progress.NONE);
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  /** Checked arguments from names and values in turn. */
  public static Arguments arguments(Configurable owner, Object... arguments) throws InputException {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      given.put(
          (String) arguments[i],
          arguments[i + 1] instanceof JsonNode node ? node.asText() : arguments[i + 1].toString());
    }
    return Arguments.of(owner.parameters(), given);
  }

  /** A column of a result's first table, for the rows whose first cell starts with a text. */
  public static List<Object> column(Result result, String start, String key) {
    Table table = result.tables().get(0);
    int column = table.columns().stream().map(Table.Column::key).toList().indexOf(key);
    return table.rows().stream()
        .filter(row -> row.get(0).toString().startsWith(start))
        .map(row -> row.get(column))
        .collect(Collectors.toList());
  }

  /** One number of the first row whose first cell starts with a text. */
  public static double cell(Result result, String start, String key) {
    return ((Number) column(result, start, key).get(0)).doubleValue();
  }

  /** A figure; NaN if it has no value. */
  public static double figure(Result result, String key) {
    return result.figure(key).orElse(Double.NaN);
  }

  /** Each element of an array, mapped. */
  public static <T> List<T> each(JsonNode array, Function<JsonNode, T> function) {
    return array.valueStream().map(function).collect(Collectors.toList());
  }

  /** Layers or rings as a parameter's text. */
  public static String films(JsonNode array, String index, String extinction) {
    return String.join(
        ",",
        each(
            array,
            f ->
                f.get(index).asText()
                    + "+"
                    + f.path(extinction).asDouble()
                    + "i:"
                    + f.get("thickness_um").asText()
                    + "um"));
  }

  public JsonNode in(String key) {
    return json.get("input").path(key);
  }

  public double number(String key) {
    return in(key).asDouble();
  }

  /** The wavelength, with its unit. */
  public String wavelength() {
    return in("wavelength_um").asText() + "um";
  }

  public String method() {
    return json.get("method").asText();
  }

  /** Compares every expected value that has a tolerance. */
  public void check(Map<String, ?> actual) {
    compare("", json.get("expected"), JSON.valueToTree(actual), "");
  }

  private void compare(String key, JsonNode expected, JsonNode actual, String place) {
    JsonNode tolerance = json.get("tolerance").path(key);
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              e ->
                  compare(
                      e.getKey(), e.getValue(), actual.path(e.getKey()), place + "/" + e.getKey()));
    } else if (actual.has("re")) {
      double error =
          Math.hypot(
              actual.get("re").asDouble() - expected.get(0).asDouble(),
              actual.get("im").asDouble() - expected.get(1).asDouble());
      assertTrue(
          error <= tolerance.get("abs").asDouble(), place + ": " + actual + " for " + expected);
    } else if (expected.isArray()) {
      assertEquals(expected.size(), actual.size(), place + ": " + actual);
      for (int i = 0; i < expected.size(); i++) {
        compare(key, expected.get(i), actual.get(i), place + "/" + i);
      }
    } else if (expected.isNumber() && !tolerance.isMissingNode()) {
      assertTrue(actual.isNumber(), place + " is " + actual);
      double allowed =
          Math.max(
              tolerance.path("abs").asDouble(),
              tolerance.path("rel").asDouble() * Math.abs(expected.asDouble()));
      assertEquals(expected.asDouble(), actual.asDouble(), allowed, place);
    } else if (!tolerance.isMissingNode()) {
      assertEquals(expected, actual, place);
    }
  }

  @Override
  public String toString() {
    return json.get("id").asText();
  }
}
