package org.optoboard.model.io;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.optoboard.model.schema.Schema;

/** Which elements may stand inside which, and help for names that are not among them. */
final class Vocabulary {
  /** What an element name stands for inside its parent. */
  record Slot(EReference role, EClass type) {}

  private static final Map<EClass, Map<String, Slot>> CHILDREN = new ConcurrentHashMap<>();

  private Vocabulary() {}

  static Map<String, Slot> children(EClass parent) {
    return CHILDREN.computeIfAbsent(parent, Vocabulary::findChildren);
  }

  /** The end of a message about an unknown name: the nearest known one, or else all of them. */
  static String advice(String unknown, Collection<String> known) {
    if (known.isEmpty()) {
      return "it takes none";
    }
    String lower = Schema.excerpt(unknown).toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> editDistance(lower, name.toLowerCase(Locale.ROOT));
    String nearest = Collections.min(known, Comparator.comparingInt(distance));
    return distance.applyAsInt(nearest) <= Math.min(2, nearest.length() - 1)
        ? "did you mean '" + nearest + "'?"
        : "expected "
            + known.stream().limit(30).map(Schema::excerpt).collect(Collectors.joining(", "));
  }

  private static Map<String, Slot> findChildren(EClass parent) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    for (EReference role : parent.getEAllContainments()) {
      for (EClass type : Schema.classes(role.getEReferenceType().getEPackage())) {
        if (role.getEReferenceType().isSuperTypeOf(type)) {
          slots.put(role.isMany() ? Schema.tag(type) : role.getName(), new Slot(role, type));
        }
      }
    }
    return slots;
  }

  /** The Levenshtein distance. */
  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
