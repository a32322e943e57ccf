package org.optoboard.study;

import org.optoboard.api.InputException;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Table;

/** A property that a task gives numbers to, all in one unit. */
record Variable(Property property, String unit) {
  void set(Variant variant, double value) throws InputException {
    property.set(variant, new Amount(property.nearest(value), unit).text());
  }

  String symbol() {
    return new Amount(0, unit).symbol();
  }

  Axis axis() {
    return new Axis(property.path(), symbol());
  }

  Table.Column column() {
    return new Table.Column(property.path(), property.path(), symbol());
  }
}
