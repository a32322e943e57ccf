package org.optoboard.engine.placement;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.placement.builtin.ElementParameters;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Connector;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Mirror;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Source;
import org.optoboard.model.schema.Schema;

/**
 * Places sources and coupling parts through their extension points. A built-in element is the
 * contribution of the same name, with its attributes as parameters. A part that cannot be made
 * becomes a placeholder that says why, so placing a board never fails.
 */
final class PlugParts {
  private static final double TOLERANCE = 1e-9;
  private static final long MOST_RAYS = 10_000_000_000L;
  private static final int MOST_REMEMBERED = 4096;

  private record Settings(Extension<?> extension, Map<String, String> given) {}

  /** Most parts of a board repeat the values of others, so these are read only once. */
  private static final Map<Settings, Arguments> READ = new ConcurrentHashMap<>();

  private PlugParts() {}

  static Launch launch(Source part, Place place) {
    try {
      Extension<LightSource> extension = find(Contributions.sources(), part);
      Launch launch =
          Guard.call("it", () -> extension.get().launch(arguments(extension, part), place));
      if (launch.rays() < 1 || launch.rays() > MOST_RAYS) {
        throw new InputException("it must emit from 1 to 1e10 rays");
      }
      return launch instanceof Launch.Sampled sampled && !isOurs(extension)
          ? new Launch.Sampled(
              sampled.describe() + " (" + author(Contributions.sources(), part) + ")",
              sampled.rays(),
              sampled.sampler())
          : launch;
    } catch (InputException e) {
      return new Launch.Missing(author(Contributions.sources(), part) + ": " + e.getMessage());
    }
  }

  static void place(Part part, Place place, GuideBuilder guide) {
    try {
      Extension<Component> extension = find(Contributions.components(), part);
      if (part instanceof Contributed) {
        guide.author(author(Contributions.components(), part));
        rehearse(extension, part, place);
      }
      Guard.call("it", () -> add(extension, part, place, guide));
    } catch (InputException e) {
      guide.optic(
          new Optic.Missing(author(Contributions.components(), part) + ": " + e.getMessage()));
    }
  }

  private static GuideBuilder add(
      Extension<Component> extension, Part part, Place place, GuideBuilder guide)
      throws InputException {
    extension.get().place(arguments(extension, part), place, guide);
    return guide;
  }

  /** Tries a component between two straights, since the validator cannot know what it will add. */
  private static void rehearse(Extension<Component> extension, Part part, Place place)
      throws InputException {
    LayoutBuilder stage = new LayoutBuilder(place.wavelength());
    AtomicReference<InputException> refusal = new AtomicReference<>();
    Layout trial =
        Guard.call(
            "it",
            () ->
                stage
                    .guide(
                        "",
                        place.layer(),
                        Pose.ORIGIN,
                        place.width(),
                        guide -> {
                          try {
                            add(extension, part, place, guide.straight(1)).straight(1);
                          } catch (InputException e) {
                            refusal.set(e);
                          }
                        })
                    .build());
    if (refusal.get() != null) {
      throw refusal.get();
    }
    Piece after = trial.pieces().get(trial.pieces().size() - 1);
    Pose exit = after.site().pose();
    require(Double.isFinite(exit.x() + exit.y() + exit.heading()), "its output port is at NaN");
    require(
        after.site().layer().equals(place.layer())
            && Math.abs(after.shape().startWidth() - place.width()) < TOLERANCE,
        "it must end in the layer and with the width that it starts with");
    require(
        !(part.eContainer() instanceof Bus) || Math.abs(exit.heading()) < TOLERANCE,
        "it turns, so it cannot stand on a bus");
    require(
        trial.pieces().size() == 2 || isInLayer(part),
        "it holds cores, so next to a mirror it must adjoin a guide");
  }

  private static boolean isInLayer(Part part) {
    List<Part> parts = ((Chain) part.eContainer()).getParts();
    int index = parts.indexOf(part);
    return parts.stream().noneMatch(Mirror.class::isInstance)
        || parts.subList(Math.max(0, index - 1), Math.min(parts.size(), index + 2)).stream()
            .anyMatch(Segment.class::isInstance);
  }

  private static void require(boolean holds, String reason) throws InputException {
    if (!holds) {
      throw new InputException(reason);
    }
  }

  private static String type(Part part) {
    if (part instanceof Contributed contributed) {
      return contributed.getType();
    }
    return Schema.tag(part instanceof Connector ? BoardPackage.Literals.CONNECTOR : part.eClass());
  }

  private static <T> Extension<T> find(Catalogue<T> catalogue, Part part) throws InputException {
    String type = type(part);
    for (Extension<T> extension : catalogue.all()) {
      if (extension.id().equals(type)) {
        return extension;
      }
    }
    throw new InputException("its plug-in is not installed");
  }

  private static boolean isOurs(Extension<?> extension) {
    return extension.info().plugin().isEmpty()
        || extension.info().plugin().startsWith("org.optoboard.");
  }

  private static String author(Catalogue<?> catalogue, Part part) {
    String plugin =
        catalogue.all().stream()
            .filter(extension -> extension.id().equals(type(part)) && !isOurs(extension))
            .map(extension -> " of plug-in " + extension.info().plugin())
            .findFirst()
            .orElse("");
    return (part instanceof Source ? "type" : "component") + " \"" + type(part) + "\"" + plugin;
  }

  private static Arguments arguments(Extension<? extends Configurable> extension, Part part)
      throws InputException {
    Settings settings =
        new Settings(
            extension,
            part instanceof Contributed contributed
                ? Contributions.given(contributed)
                : ElementParameters.given(part));
    Arguments arguments = READ.get(settings);
    if (arguments == null) {
      arguments = Arguments.of(extension.get().parameters(), settings.given());
      if (READ.size() > MOST_REMEMBERED) {
        READ.clear();
      }
      READ.put(settings, arguments);
    }
    return arguments;
  }
}
