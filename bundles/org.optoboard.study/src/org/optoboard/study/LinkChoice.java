package org.optoboard.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/** The links that a study names. Without any pattern, they are all that the designer drew. */
record LinkChoice(List<Ends> patterns) {
  /** Ids in which a star stands for any text. With no detector, a source's intended links count. */
  record Ends(String source, @Nullable String detector) {
    /** These ends, unless one matches nothing. */
    Ends checked(Layout layout) throws InputException {
      if (layout.sources().stream().noneMatch(s -> matches(source, s.id()))) {
        throw new InputException("the board has no source \"" + source + "\"");
      }
      String wanted = detector;
      if (wanted != null && layout.detectors().stream().noneMatch(d -> matches(wanted, d.id()))) {
        throw new InputException("the board has no detector \"" + wanted + "\"");
      }
      return this;
    }
  }

  LinkChoice {
    patterns = patterns.isEmpty() ? List.of(new Ends("*", null)) : List.copyOf(patterns);
  }

  boolean traces(Source source) {
    return patterns.stream().anyMatch(ends -> matches(ends.source(), source.id()));
  }

  Outcome select(Simulation simulation, Map<String, Result> results) {
    List<LinkResult> links = new ArrayList<>();
    Set<String> dark = new LinkedHashSet<>();
    for (SourceResult source : simulation.sources()) {
      Set<String> wanted = new HashSet<>();
      for (Ends ends : patterns) {
        if (matches(ends.source(), source.source().id())) {
          String detector = ends.detector();
          List<String> found =
              (detector == null ? source.intendedLinks() : source.links())
                  .stream()
                      .map(link -> link.detector().id())
                      .filter(id -> detector == null || matches(detector, id))
                      .toList();
          wanted.addAll(found);
          if (found.isEmpty() && (detector == null || !ends.source().contains("*"))) {
            dark.add(source.source().id() + (detector == null ? "" : " → " + detector));
          }
        }
      }
      source.links().stream()
          .filter(link -> wanted.contains(link.detector().id()))
          .forEach(links::add);
    }
    return new Outcome(links, List.copyOf(dark), results);
  }

  /** Each stretch between the stars is looked for once, so no pattern can take long. */
  private static boolean matches(String pattern, String id) {
    String[] parts = pattern.split("\\*", -1);
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      int found = id.indexOf(parts[i], at);
      at = found < 0 ? -1 : found + parts[i].length();
    }
    String last = parts[parts.length - 1];
    return parts.length == 1
        ? id.equals(pattern)
        : id.startsWith(parts[0])
            && id.endsWith(last)
            && at >= 0
            && at <= id.length() - last.length();
  }
}
