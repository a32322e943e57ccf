package org.optoboard.study;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/**
 * All that one run of a study gave.
 *
 * @param hash of the inputs; see {@link StudyJob#hash()}
 * @param version of the product that made it
 * @param solver its id; empty in a study without a board
 */
public record StudyResult(
    String title,
    String hash,
    String version,
    String solver,
    Instant created,
    Table settings,
    List<Verdict> verdicts,
    List<Section> sections) {
  public StudyResult {
    verdicts = List.copyOf(verdicts);
    sections = List.copyOf(sections);
  }

  /** One link, analysis or task. Its key is unique, and the same in every run of the study. */
  public record Section(String key, String title, Result result) {}

  /** Whether one figure of one subject, such as a link, keeps a limit. */
  public record Verdict(
      String figure,
      String unit,
      String subject,
      OptionalDouble value,
      OptionalDouble min,
      OptionalDouble max,
      boolean passed) {}

  /** Whether all limits are kept. */
  public boolean passed() {
    return verdicts.stream().allMatch(Verdict::passed);
  }

  /** The verdicts, for people. */
  public Table verdictTable() {
    List<Table.Column> columns =
        List.of(
            new Table.Column("verdict", "Verdict", ""),
            new Table.Column("figure", "Figure", ""),
            new Table.Column("subject", "Of", ""),
            new Table.Column("value", "Value", ""),
            new Table.Column("min", "At least", ""),
            new Table.Column("max", "At most", ""),
            new Table.Column("unit", "Unit", ""));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Verdict v : verdicts) {
      rows.add(
          Table.row(
              v.passed ? "pass" : "FAIL", v.figure, v.subject, v.value, v.min, v.max, v.unit));
    }
    return new Table("limits", "Limits", columns, rows);
  }
}
