package org.optoboard.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/**
 * Traces the sources of one request. Each source's rays are cut into chunks by their number alone,
 * and the chunks are merged in order, so that the threads leave no trace in the result.
 */
final class Run {
  private static final int SMALLEST_CHUNK = 1 << 15;
  private static final int LARGEST_CHUNK = 1 << 20;
  private static final int CHUNKS_PER_SOURCE = 64;

  private final Tracer tracer;
  private final List<Chosen<LinkAnalysis<?>>> analyses;
  private final Request request;
  private final Progress progress;
  private final LinkReport report;
  private final TreeMap<Long, SourceRun> byFirstChunk = new TreeMap<>();
  private final AtomicLong done = new AtomicLong();
  private final long chunks;

  Run(
      Layout layout,
      Tracer tracer,
      List<Chosen<LinkAnalysis<?>>> analyses,
      Request request,
      Progress progress) {
    this.tracer = tracer;
    this.analyses = analyses;
    this.request = request;
    this.progress = progress;
    report = new LinkReport(layout);
    long count = 0;
    for (Source source : layout.sources()) {
      if (request.sources().test(source)) {
        SourceRun run = new SourceRun(source);
        byFirstChunk.put(count, run);
        count += run.chunkCount;
      }
    }
    chunks = count;
  }

  List<SourceResult> call() throws InputException {
    Workers.run(request.threads(), chunks, this::traceChunk);
    return byFirstChunk.values().stream().map(run -> Objects.requireNonNull(run.result)).toList();
  }

  private void traceChunk(long number) throws InputException {
    progress.check();
    Map.Entry<Long, SourceRun> entry = Objects.requireNonNull(byFirstChunk.floorEntry(number));
    entry.getValue().trace(number - entry.getKey());
    progress.report((double) done.incrementAndGet() / chunks);
  }

  /** The chunks of one source. */
  private final class SourceRun {
    private final Source source;
    private final int chunkSize;
    private final long chunkCount;
    private final Map<Long, Tally> waiting = new HashMap<>();
    private @Nullable Tally merged;
    private long mergedCount;
    private volatile @Nullable SourceResult result;

    SourceRun(Source source) {
      this.source = source;
      long rays = source.launch().rays();
      chunkSize = (int) Math.max(SMALLEST_CHUNK, Math.min(LARGEST_CHUNK, rays / CHUNKS_PER_SOURCE));
      chunkCount = Math.max(1, (rays + chunkSize - 1) / chunkSize);
    }

    void trace(long chunk) throws InputException {
      if (result != null) {
        return;
      }
      long first = chunk * chunkSize;
      int count = (int) Math.min(chunkSize, source.launch().rays() - first);
      Tally tally = new Tally(source, analyses, request.plots(), progress);
      try {
        tracer.trace(source, first, count, tally);
      } catch (InputException e) {
        String reason = "source " + source.id() + ": " + e.getMessage();
        result = new SourceResult(source, List.of(), List.of(), reason);
        return;
      }
      Tally whole = merge(chunk, tally);
      if (whole != null) {
        result = report.of(source, whole, progress);
      }
    }

    /** Returns the sum of all chunks to the thread that brings the last, and null to the others. */
    private synchronized @Nullable Tally merge(long chunk, Tally tally) {
      waiting.put(chunk, tally);
      for (Tally due = waiting.remove(mergedCount);
          due != null;
          due = waiting.remove(mergedCount)) {
        if (merged == null) {
          merged = due;
        } else {
          merged.merge(due);
        }
        mergedCount++;
      }
      Tally whole = mergedCount == chunkCount ? merged : null;
      if (whole != null) {
        merged = null;
      }
      return whole;
    }
  }
}
