package org.optoboard.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;
import org.optoboard.model.schema.Schema;

/** Which ids elements take up, and new ones that are free. */
public final class Ids {
  private static final Pattern NUMBERED = Pattern.compile("\\d+$");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** Notes the ids that a board uses now. */
  public Ids(Board board) {
    board
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Named named && named.getId() != null) {
                taken.add(named.getId());
                // "tx.3" also blocks "tx", which would claim it if it were put on a bus.
                int dot = named.getId().lastIndexOf('.');
                taken.add(dot < 0 ? named.getId() : named.getId().substring(0, dot));
              }
            });
  }

  /** The id that one channel, counted from 1, of a bus or of a part on a bus has. */
  public static String ofChannel(String id, int channel) {
    return id + "." + channel;
  }

  /** Takes the wanted id if it is free, else the same stem with the lowest free number. */
  public String take(String wanted) {
    if (taken.add(wanted)) {
      return wanted;
    }
    String stem = NUMBERED.matcher(wanted).replaceFirst("");
    String id;
    do {
      id = stem + lastNumber.merge(stem, 1, Integer::sum);
    } while (!taken.add(id));
    return id;
  }

  /** The group within which an element's id must be unique. */
  static String kind(Named element) {
    if (element instanceof Part) {
      return "part";
    }
    return element instanceof Track ? "waveguide or bus" : Schema.tag(element.eClass());
  }

  /** The element's id and those of its channels. */
  static List<String> claimedBy(Named element) {
    List<String> ids = new ArrayList<>(List.of(element.getId()));
    EObject owner = element instanceof Part ? element.eContainer() : element;
    if (owner instanceof Bus bus) {
      for (int channel = 1; channel <= bus.getChannels(); channel++) {
        ids.add(ofChannel(element.getId(), channel));
      }
    }
    return ids;
  }
}
