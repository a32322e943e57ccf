package org.optoboard.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;

/** Resuming, shards and stored results. */
class LongStudyTest {
  private static final String STUDY =
      """
      <limit figure='lossDb' max='2.1'/>
      <sweep figures='height lossDb'><vary property='bowl.x' from='0' to='5' steps='20'/></sweep>
      <optimise figure='height'><vary property='bowl.x' from='0' to='5'/></optimise>
      <monteCarlo samples='50'><tolerance property='plug.loss' spread='0.2 dB'/></monteCarlo>""";

  private Lab lab;
  private StudyJob job;
  private Path out;
  private String expected;
  private int runs;

  @BeforeEach
  void runWhole(@TempDir Path folder) throws Exception {
    lab = new Lab(folder);
    job = lab.job(STUDY);
    out = folder.resolve("out");
    Path whole = folder.resolve("whole");
    expected = Lab.contents(whole, job.run(whole, 3, Progress.NONE));
    runs = lab.bowlRuns.getAndSet(0);
  }

  /** Only the drawn board, and the point that was under way, are simulated twice. */
  @ParameterizedTest
  @ValueSource(ints = {10, 60, 89})
  void anInterruptedRunLosesNoFinishedPoint(int stop) throws Exception {
    Progress impatient =
        new Progress() {
          @Override
          public boolean cancelled() {
            return lab.bowlRuns.get() >= stop;
          }
        };
    assertThrows(CancellationException.class, () -> job.run(out, 1, impatient));
    Path journal = Journal.file(out, job.hash(), null);
    Files.writeString(
        journal, "{\"task\":0,\"point\":19,\"values\":{\"hei", StandardOpenOption.APPEND);
    assertEquals(expected, Lab.contents(out, job.run(out, 1, Progress.NONE)));
    assertEquals(runs + 2, lab.bowlRuns.get());
    assertFalse(Files.exists(journal));
  }

  @Test
  void mergedShardsEqualOneRun() throws Exception {
    for (int shard : new int[] {3, 1, 2}) {
      job.runShard(out, shard, 3, shard, Progress.NONE);
    }
    assertEquals(expected, Lab.contents(out, job.merge(List.of(out), out, 2, Progress.NONE)));
    assertEquals(runs + 3, lab.bowlRuns.get());
  }

  @Test
  void missingUnfinishedAndForeignShardsAreNamed() throws Exception {
    Path first = job.runShard(out, 1, 3, 1, Progress.NONE);
    Path third = job.runShard(out, 3, 3, 1, Progress.NONE);
    assertEquals("shard 2/3 is missing", refusal(out));
    Path foreign = lab.job(STUDY.replace("0.2 dB", "0.3 dB")).runShard(out, 2, 3, 1, Progress.NONE);
    assertTrue(refusal(first, foreign, third).startsWith(foreign + ":1: this shard is foreign"));
    assertTrue(refusal(out).endsWith(foreign.toString()));
    Path second = job.runShard(out, 2, 3, 1, Progress.NONE);
    Files.write(second, Files.readAllLines(second).subList(0, 9));
    assertTrue(refusal(out).startsWith(second + ": shard 2/3 is unfinished"));
  }

  @Test
  void aStoredResultReopensWhole() throws Exception {
    StudyResult stored = ResultStore.read(ResultStore.list(lab.folder.resolve("whole")).get(0));
    ResultStore.write(stored, Files.createDirectories(out));
    assertEquals(expected, Lab.contents(out, stored));
    assertEquals(0, lab.bowlRuns.get());
  }

  @Test
  void theHashFollowsTheBoardButNotItsLineEnds() throws Exception {
    Files.writeString(lab.folder.resolve("b.opcb"), Lab.BOARD.replace("\n", "\r\n"));
    assertEquals(job.hash(), lab.job(STUDY).hash());
    Files.writeString(lab.folder.resolve("b.opcb"), Lab.BOARD.replace("60 mm", "61 mm"));
    assertNotEquals(job.hash(), lab.job(STUDY).hash());
  }

  @Test
  void theFrozenResultOfFormatOneOpens() throws Exception {
    StudyResult frozen =
        ResultStore.read(
            Path.of(
                System.getProperty("optoboard.root"),
                "bundles/org.optoboard.study/test-resources/version-1.result"));
    assertFalse(frozen.passed());
    Result sweep = Lab.section(frozen, "sweep1");
    assertEquals(4, sweep.plots().get(0).curves().get(0).y(1));
    assertEquals(7, sweep.maps().get(0).value(1, 0));
    assertEquals(Arrays.asList("TE0", null), sweep.tables().get(0).rows().get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{\"optoboardResult\":2}", "{\"optoboardResult\":1}"})
  void aDamagedResultIsRefusedByName(String text) throws IOException {
    Path file = Files.writeString(lab.folder.resolve("x.result"), text);
    assertTrue(
        assertThrows(InputException.class, () -> ResultStore.read(file))
            .getMessage()
            .startsWith(file.toString()));
  }

  private String refusal(Path... shards) {
    return assertThrows(
            InputException.class, () -> job.merge(List.of(shards), out, 1, Progress.NONE))
        .getMessage();
  }
}
