package org.optoboard.rays.multiport;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Solver;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;

/** The solver that cascades coupling matrices, and keeps them in a library for the next run. */
public final class MultiportSolver implements Solver {
  private static final String NO_LIBRARY = "none";
  private static final Parameter<Integer> POSITIONS =
      Parameter.integer("positions", 201, 3, 1001, "Ports across the core's width.");
  private static final Parameter<Integer> ANGLES =
      Parameter.integer("angles", 501, 3, 4001, "Ports across the range of angles.");
  private static final Parameter<String> LIBRARY =
      Parameter.text(
          "library", "", "Folder of the component library: empty for the user's cache, or none.");

  private final CascadeCache cascades = new CascadeCache();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POSITIONS, ANGLES, LIBRARY);
  }

  @Override
  public Tracer prepare(Layout layout, Arguments arguments) throws InputException {
    for (Layer layer : layout.layers()) {
      List<String> effects = layer.walls().effects();
      if (!effects.isEmpty()
          && layout.pieces().stream().anyMatch(p -> p.site().layer().id().equals(layer.id()))) {
        throw new InputException(
            "the multiport solver has ideal walls only, but layer "
                + layer.id()
                + " asks for "
                + String.join(", ", effects)
                + "; use the analytic or the reference solver");
      }
    }
    int positions = arguments.get(POSITIONS);
    int angles = arguments.get(ANGLES);
    Library library = new Library(folder(arguments.get(LIBRARY)));
    return new MultiportTracer(
        layout, layer -> Ports.of(positions, angles, layer), library, cascades);
  }

  private static @Nullable Path folder(String name) throws InputException {
    if (name.isEmpty()) {
      return Library.defaultFolder();
    }
    try {
      Path folder = Path.of(name);
      if (Files.isRegularFile(folder)) {
        throw new InputException("the library \"" + name + "\" is a file, not a folder");
      }
      return name.equalsIgnoreCase(NO_LIBRARY) ? null : folder;
    } catch (InvalidPathException e) {
      throw new InputException("the library \"" + name + "\" is not a path: " + e.getReason());
    }
  }
}
