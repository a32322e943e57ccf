package org.optoboard.model.data;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.units.Length;

/**
 * Reads a table of wavelength, n and perhaps k. As in the CSV export of refractiveindex.info, a
 * second heading may start a table of k further down.
 */
final class MaterialTable {
  private static final String[] WAVELENGTH = {"wavelength", "wl", "lambda", "λ"};

  /**
   * A wavelength without a unit is in µm below this and in nm above; optics uses nothing near it.
   */
  private static final double LEAST_NANOMETRES = 100;

  private final Sheet sheet;
  private final NavigableMap<Double, Double> index = new TreeMap<>();
  private final NavigableMap<Double, Double> extinction = new TreeMap<>();
  private Sheet.@Nullable Row heading;
  private double micrometres;

  private MaterialTable(Sheet sheet) {
    this.sheet = sheet;
  }

  static Dispersion read(Path file) throws DataException {
    MaterialTable table = new MaterialTable(new Sheet(file));
    for (Sheet.Row row : table.sheet.rows()) {
      if (row.find(WAVELENGTH) >= 0
          && (row.find("n", "index", "refractive") >= 0 || row.find("k", "extinction") >= 0)) {
        table.heading = row;
        table.micrometres = 0;
      } else if (table.heading != null) {
        table.add(table.heading, row);
      }
    }
    if (table.index.isEmpty()) {
      throw table.sheet.fault(
          table.sheet.rows().get(0).line(),
          "expected the headings wavelength, n and perhaps k, with rows below them");
    }
    return new Dispersion(
        String.valueOf(file.getFileName()),
        Spectrum.of(table.index),
        table.extinction.isEmpty() ? Spectrum.ZERO : Spectrum.of(table.extinction));
  }

  private void add(Sheet.Row headings, Sheet.Row row) throws DataException {
    int column = headings.find(WAVELENGTH);
    sheet.checkWidth(row, headings.cells().size());
    double number = sheet.number(row, column);
    if (micrometres == 0) {
      String unit =
          headings
              .unit(column)
              .filter(name -> name.endsWith("m"))
              .orElse(number < LEAST_NANOMETRES ? "um" : "nm");
      micrometres = Length.valueOf("1000 " + unit).mm();
    }
    if (number <= 0) {
      throw sheet.fault(row.line(), "a wavelength must be above zero");
    }
    put(index, row, headings.find("n", "index", "refractive"), number * micrometres);
    put(extinction, row, headings.find("k", "extinction"), number * micrometres);
  }

  private void put(Map<Double, Double> points, Sheet.Row row, int column, double wavelength)
      throws DataException {
    if (!row.cell(column).isEmpty()) {
      double value = sheet.number(row, column);
      Double earlier = points.put(wavelength, value);
      if (earlier != null && earlier != value) {
        throw sheet.fault(row.line(), "this wavelength has another value further up");
      }
    }
  }
}
