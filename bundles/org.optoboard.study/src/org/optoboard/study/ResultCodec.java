package org.optoboard.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** A {@link Result} in JSON. Reading throws an IllegalArgumentException for what does not fit. */
final class ResultCodec {
  private ResultCodec() {}

  static void write(Result result, ObjectNode json) {
    for (Figure figure : result.figures()) {
      ObjectNode node = json.withArrayProperty("figures").addObject().put("key", figure.key());
      put(node.put("label", figure.label()).put("unit", figure.unit()), "value", figure.value());
    }
    result.tables().forEach(table -> write(table, json.withArrayProperty("tables").addObject()));
    result.plots().forEach(plot -> write(plot, json.withArrayProperty("plots").addObject()));
    result.maps().forEach(map -> write(map, json.withArrayProperty("maps").addObject()));
    result.warnings().forEach(warning -> json.withArrayProperty("warnings").add(warning));
  }

  static Result result(JsonNode json) {
    Result.Builder result = Result.builder();
    json.path("figures")
        .forEach(
            f ->
                result.figure(
                    text(f, "key"), text(f, "label"), text(f, "unit"), number(f, "value")));
    json.path("tables").forEach(table -> result.table(table(table)));
    json.path("plots").forEach(plot -> result.plot(plot(plot)));
    for (JsonNode map : json.path("maps")) {
      result.map(
          new FieldMap(
              text(map, "key"),
              text(map, "title"),
              side(map.required("x")),
              side(map.required("y")),
              axis(map.required("colour")),
              numbers(map.required("values"))));
    }
    json.path("warnings").forEach(warning -> result.warning(warning.asText()));
    return result.build();
  }

  static void write(Table table, ObjectNode json) {
    ArrayNode columns =
        json.put("key", table.key()).put("title", table.title()).putArray("columns");
    table
        .columns()
        .forEach(
            c ->
                columns
                    .addObject()
                    .put("key", c.key())
                    .put("label", c.label())
                    .put("unit", c.unit()));
    ArrayNode rows = json.putArray("rows");
    table.rows().forEach(row -> row.forEach(rows.addArray()::addPOJO));
  }

  static Table table(JsonNode json) {
    List<Table.Column> columns = new ArrayList<>();
    json.required("columns")
        .forEach(
            c -> columns.add(new Table.Column(text(c, "key"), text(c, "label"), text(c, "unit"))));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (JsonNode row : json.required("rows")) {
      List<@Nullable Object> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(cell.isNumber() ? cell.numberValue() : cell.textValue()));
      rows.add(cells);
    }
    return new Table(text(json, "key"), text(json, "title"), columns, rows);
  }

  static String text(JsonNode json, String name) {
    return json.required(name).asText();
  }

  static void put(ObjectNode json, String name, OptionalDouble value) {
    json.put(name, value.isPresent() ? Double.valueOf(value.getAsDouble()) : null);
  }

  static OptionalDouble number(JsonNode json, String name) {
    return json.required(name).isNumber()
        ? OptionalDouble.of(json.required(name).doubleValue())
        : OptionalDouble.empty();
  }

  private static void write(Plot plot, ObjectNode json) {
    json.put("key", plot.key()).put("title", plot.title());
    write(plot.x(), json.putObject("x"));
    write(plot.y(), json.putObject("y"));
    for (Curve curve : plot.curves()) {
      ObjectNode node = json.withArrayProperty("curves").addObject().put("label", curve.label());
      IntStream.range(0, curve.size()).mapToDouble(curve::x).forEach(node.putArray("x")::add);
      IntStream.range(0, curve.size()).mapToDouble(curve::y).forEach(node.putArray("y")::add);
    }
  }

  private static Plot plot(JsonNode json) {
    List<Curve> curves = new ArrayList<>();
    json.path("curves")
        .forEach(
            c ->
                curves.add(
                    new Curve(
                        text(c, "label"), numbers(c.required("x")), numbers(c.required("y")))));
    return new Plot(
        text(json, "key"),
        text(json, "title"),
        axis(json.required("x")),
        axis(json.required("y")),
        curves);
  }

  private static void write(FieldMap map, ObjectNode json) {
    json.put("key", map.key()).put("title", map.title());
    write(map.x(), json.putObject("x"));
    write(map.y(), json.putObject("y"));
    write(map.colour(), json.putObject("colour"));
    int columns = map.x().bins();
    IntStream.range(0, columns * map.y().bins())
        .mapToDouble(i -> map.value(i % columns, i / columns))
        .forEach(json.putArray("values")::add);
  }

  private static void write(FieldMap.Side side, ObjectNode json) {
    write(side.axis(), json.put("from", side.from()).put("to", side.to()).put("bins", side.bins()));
  }

  private static FieldMap.Side side(JsonNode json) {
    return new FieldMap.Side(
        axis(json),
        json.required("from").asDouble(),
        json.required("to").asDouble(),
        json.required("bins").asInt());
  }

  private static void write(Axis axis, ObjectNode json) {
    json.put("label", axis.label()).put("unit", axis.unit());
  }

  private static Axis axis(JsonNode json) {
    return new Axis(text(json, "label"), text(json, "unit"));
  }

  private static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size())
        .mapToDouble(i -> array.path(i).asDouble(Double.NaN))
        .toArray();
  }
}
