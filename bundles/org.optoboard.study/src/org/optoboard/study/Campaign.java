package org.optoboard.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Workers;

/** Works through the points of a study's tasks, skipping those that the journal has. */
final class Campaign {
  private final Plan plan;
  private final Nominal nominal;
  private final Journal journal;
  private final int threads;
  private final Progress progress;
  private final AtomicLong done = new AtomicLong();
  private double effort;

  Campaign(Plan plan, Nominal nominal, Journal journal, int threads, Progress progress) {
    this.plan = plan;
    this.nominal = nominal;
    this.journal = journal;
    this.threads = threads;
    this.progress = progress;
  }

  /** Simulates a shard's planned points, side by side. */
  void work(Shard shard) throws InputException {
    effort = plan.tasks().stream().mapToDouble(Task::effort).sum() / shard.count();
    for (int number = 0; number < plan.tasks().size(); number++) {
      int task = number;
      Task planned = plan.tasks().get(task);
      int[] points = IntStream.range(0, planned.plannedPoints()).filter(shard::owns).toArray();
      int each = Math.max(1, threads / Math.max(1, points.length));
      Workers.run(
          threads,
          points.length,
          i -> {
            read(new Journal.Key(task, points[(int) i]), planned.values(points[(int) i]), each);
            advance();
          });
    }
  }

  /** The result of each task. An optimisation simulates its further points now. */
  List<StudyResult.Section> conclude() throws InputException {
    List<StudyResult.Section> sections = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Task task : plan.tasks()) {
      int number = sections.size();
      Task.Points points =
          (point, values) -> {
            if (point >= task.plannedPoints()) {
              advance();
            }
            return read(new Journal.Key(number, point), values, threads);
          };
      String key = task.kind() + counts.merge(task.kind(), 1, Integer::sum);
      sections.add(new StudyResult.Section(key, task.title(), task.conclude(points, nominal)));
    }
    return sections;
  }

  private void advance() {
    progress.report(Math.min(1, (double) done.incrementAndGet() / effort));
  }

  private Reading read(Journal.Key key, double[] values, int ownThreads) {
    progress.check();
    Reading reading = journal.get(key);
    if (reading == null) {
      Task task = plan.tasks().get(key.task());
      Set<String> figures = new HashSet<>(nominal.orUsual(task.figures()));
      nominal.limits().forEach(limit -> figures.add(limit.figure()));
      Progress silent =
          new Progress() {
            @Override
            public boolean cancelled() {
              return progress.cancelled();
            }
          };
      reading = plan.evaluator().read(task.variables(), values, ownThreads, silent).only(figures);
      try {
        journal.put(key, reading);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return reading;
  }
}
