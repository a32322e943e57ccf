package org.optoboard.imports.dxf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.optoboard.geometry.Point;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** A record of a DXF file: a type and its tagged values, in order. */
record Entity(String type, int line, List<Tag> tags, List<Entity> vertices) {
  /** A group code and its value. */
  record Tag(int code, String value) {
    /** Throws {@link IllegalArgumentException} with the cause if the value is no number. */
    double number() {
      try {
        return Numbers.parse(value);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "group " + code + " holds \"" + Schema.excerpt(value) + "\": " + e.getMessage(), e);
      }
    }
  }

  Optional<Tag> tag(int code) {
    return tags.stream().filter(tag -> tag.code() == code).findFirst();
  }

  String text(int code, String absent) {
    return tag(code).map(Tag::value).orElse(absent);
  }

  double number(int code, double absent) {
    return tag(code).map(Tag::number).orElse(absent);
  }

  double number(int code) {
    return tag(code)
        .orElseThrow(() -> new IllegalArgumentException("group " + code + " is missing"))
        .number();
  }

  double[] numbers(int code) {
    return tags.stream().filter(tag -> tag.code() == code).mapToDouble(Tag::number).toArray();
  }

  /** The point whose x has a code; its y has that code plus ten. */
  Point point(int code) {
    return new Point(number(code), number(code + 10));
  }

  List<Point> points(int code) {
    double[] xs = numbers(code);
    double[] ys = numbers(code + 10);
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("a point lacks its x or its y");
    }
    return IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
  }

  boolean flag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }
}
