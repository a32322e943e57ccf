package org.optoboard.model.data;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/**
 * A table as a spreadsheet or an instrument saves it. Cells are separated by semicolons, tabs,
 * commas or spaces, whichever comes first in this list and is in the last row. Blank rows, and rows
 * that start with #, are dropped.
 */
public final class Sheet {
  private static final int MOST_MEGABYTES = 16;
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern UNIT =
      Pattern.compile("(?<![a-z])(nm|um|[µμ]m|mm|cm|mil|in|m|deg|rad|°)(?![a-z])");

  /** One row, with its line in the file. */
  public record Row(int line, List<String> cells) {
    /** A cell; empty if the row is shorter or the column is −1. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /**
     * The first column whose heading, without its unit and in lower case, is one of these; or −1.
     */
    public int find(String... headings) {
      List<String> wanted = List.of(headings);
      return IntStream.range(0, cells.size())
          .filter(
              i -> wanted.contains(cells.get(i).toLowerCase(Locale.ROOT).split("[^a-zλθ]", 2)[0]))
          .findFirst()
          .orElse(-1);
    }

    /** The unit that a heading names, as in "x (mm)" or "angle_deg". */
    public Optional<String> unit(int column) {
      return UNIT.matcher(cell(column).toLowerCase(Locale.ROOT))
          .results()
          .map(MatchResult::group)
          .findFirst();
    }

    /** Whether any cell is a number, so that the row is no title or heading. */
    public boolean isNumeric() {
      return cells.stream().anyMatch(cell -> cell.matches("[-+−]?[.,]?\\d[-+\\d.,eE]*"));
    }
  }

  private final Path file;
  private final boolean encodingGuessed;
  private final List<Row> rows = new ArrayList<>();

  /** Reads a file. */
  public Sheet(Path file) throws DataException {
    this.file = file;
    DataFiles.Decoded decoded = DataFiles.decode(file, MOST_MEGABYTES);
    encodingGuessed = decoded.guessed();
    List<String> lines = Normalizer.normalize(decoded.text(), Normalizer.Form.NFC).lines().toList();
    String separator = separator(lines);
    for (int i = 0; i < lines.size(); i++) {
      if (isData(lines.get(i))) {
        rows.add(new Row(i + 1, split(lines.get(i), separator.charAt(0), i + 1)));
      }
    }
    if (rows.isEmpty()) {
      throw fault(0, "the table has no rows");
    }
  }

  /** The rows that hold anything. */
  public List<Row> rows() {
    return rows;
  }

  /** A complaint about a line of this file. */
  public DataException fault(int line, String cause) {
    return new DataException(file, line, cause);
  }

  /** A name in a cell. One that might have been misread is refused, since it would be kept. */
  public String name(Row row, int column) throws DataException {
    if (encodingGuessed && row.cell(column).chars().anyMatch(c -> c > '~')) {
      throw fault(
          row.line(),
          "the name in column "
              + (column + 1)
              + " is in an unknown encoding; save the file as UTF-8");
    }
    return row.cell(column);
  }

  /** Refuses a row that is longer than its headings. */
  public void checkWidth(Row row, int columns) throws DataException {
    if (row.cells().stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
      throw fault(
          row.line(),
          "the row has more cells than there are headings; decimal commas need semicolons between the cells");
    }
  }

  /** A number in a cell, with a decimal point or comma. */
  public double number(Row row, int column) throws DataException {
    try {
      return Numbers.parse(plain(row.cell(column)));
    } catch (IllegalArgumentException e) {
      throw fault(
          row.line(),
          "column "
              + (column + 1)
              + " holds \""
              + Schema.excerpt(row.cell(column))
              + "\": "
              + e.getMessage());
    }
  }

  /** A cell as the number readers expect it. A comma in a cell cannot be a separator. */
  public static String plain(String cell) {
    return (cell.contains(".") ? cell : cell.replace(',', '.')).replace('−', '-');
  }

  private static boolean isData(String line) {
    String text = line.strip();
    return !text.startsWith("#")
        && !text.startsWith("sep=")
        && !text.chars().allMatch(c -> ";,\t \"\u001a".indexOf(c) >= 0);
  }

  private static String separator(List<String> lines) {
    List<String> data = lines.stream().filter(Sheet::isData).toList();
    String sample = data.isEmpty() ? "" : data.get(data.size() - 1).replaceAll("\"[^\"]*+\"", "");
    return Stream.of(";", "\t", ",").filter(sample::contains).findFirst().orElse(" ");
  }

  private List<String> split(String line, char separator, int number) throws DataException {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == '"') {
        quoted = !quoted;
        cell.append(quoted && i > 0 && line.charAt(i - 1) == '"' ? "\"" : "");
      } else if (c != separator || (quoted && i < line.length())) {
        cell.append(c == '\u00a0' ? ' ' : c);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
      if (cells.size() > MOST_COLUMNS) {
        throw fault(number, "a table has at most " + MOST_COLUMNS + " columns");
      }
    }
    return cells;
  }
}
