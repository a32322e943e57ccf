package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.CLADDING;
import static org.optoboard.rays.Boards.CORE;
import static org.optoboard.rays.Boards.LAYER;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.grid;
import static org.optoboard.rays.Boards.layer;
import static org.optoboard.rays.Boards.layout;
import static org.optoboard.rays.Boards.link;
import static org.optoboard.rays.Boards.oneRay;
import static org.optoboard.rays.Boards.request;
import static org.optoboard.rays.Boards.simulate;
import static org.optoboard.rays.Boards.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** The component library, and what the multiport solver refuses. */
class MultiportTest {
  @TempDir Path library;

  @Test
  void entriesAreSharedAcrossHeightsAndPlaces() throws IOException {
    solve(LAYER, Pose.ORIGIN, 8, "51");
    List<Path> first = entries();
    assertEquals(2, first.size());
    solve(Layer.of("other", CORE, CLADDING, 0.04), new Pose(100, 7, 1), 8, "51");
    assertEquals(first, entries());
  }

  @Test
  void allThatAMatrixDependsOnIsInItsKey() throws IOException {
    solve(LAYER, Pose.ORIGIN, 8, "51");
    solve(LAYER, Pose.ORIGIN, 9, "51");
    assertEquals(3, entries().size());
    solve(Layer.of("top", CORE, Medium.of(1.53), WIDTH), Pose.ORIGIN, 8, "51");
    assertEquals(5, entries().size());
    solve(LAYER, Pose.ORIGIN, 8, "53");
    assertEquals(7, entries().size());
  }

  @Test
  void damagedEntriesAreComputedAgain() throws IOException {
    PowerBudget expected = solve(LAYER, Pose.ORIGIN, 8, "51");
    Path entry = entries().get(0);
    byte[] intact = Files.readAllBytes(entry);
    byte[] flipped = intact.clone();
    flipped[flipped.length / 8] ^= 1;
    byte[] foreign = Files.readAllBytes(entries().get(1));
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(intact, 100), new byte[0], foreign)) {
      Files.write(entry, damaged);
      assertEquals(expected, solve(LAYER, Pose.ORIGIN, 8, "51"));
      assertArrayEquals(intact, Files.readAllBytes(entry));
    }
  }

  @Test
  void anIntactEntryIsReadAndNotReplaced() throws IOException {
    PowerBudget expected = solve(LAYER, Pose.ORIGIN, 8, "51");
    Path link = Files.createLink(library.resolve("link"), entries().get(0));
    assertEquals(expected, solve(LAYER, Pose.ORIGIN, 8, "51"));
    assertTrue(Files.isSameFile(link, entries().get(0)));
  }

  @Test
  void wallPhysicsIsRefusedByName() {
    Walls walls = new Walls(false, false, true, false, Walls.Polarisation.S, Walls.Roughness.NONE);
    Layout layout =
        layout(layer(walls), g -> g.source("tx", grid(5, 4, 4)).straight(1).detector("rx"));
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> simulator().simulate(layout, request("multiport"), Progress.NONE));
    assertTrue(refusal.getMessage().contains("layer top asks for tunnelling"));
  }

  @Test
  void raysTooSteepForAPortAreStillTraced() {
    LinkResult link =
        link(LAYER, "multiport", g -> g.source("tx", oneRay(0.6)).straight(0.04).detector("rx"));
    assertEquals(-40 * Math.tan(0.6), figure(link, "nearFieldLeftUm"), 1e-9);
  }

  /** The tolerances are about one port. The ray is past its launch when it enters the arc. */
  @ParameterizedTest
  @CsvSource({"1001, 401, 0.1, 0.06", "101, 4001, 0.7, 0.006"})
  void theFinestResolutionsKeepARayWithinItsPort(
      String positions, String angles, double micrometres, double degrees) {
    Layout layout =
        layout(
            LAYER, g -> g.source("tx", oneRay(0.13)).straight(10).arc(1000, 1e-5).detector("rx"));
    LinkResult exact = simulate(layout, request("reference")).links().get(0);
    Map<String, String> arguments =
        Map.of("library", "none", "positions", positions, "angles", angles);
    LinkResult link =
        simulate(layout, request("analytic").withSolver("multiport", arguments)).links().get(0);
    assertEquals(figure(exact, "nearFieldLeftUm"), figure(link, "nearFieldLeftUm"), micrometres);
    assertEquals(figure(exact, "farFieldRmsDeg"), figure(link, "farFieldRmsDeg"), degrees);
  }

  /** Each call has a new solver, and so nothing in memory. */
  private PowerBudget solve(Layer layer, Pose start, double radius, String positions) {
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "w",
                layer,
                start,
                WIDTH,
                g ->
                    g.source("tx", new Launch.Area(0.03, 0.03, 0.15, true, 2000))
                        .straight(5)
                        .arc(radius, 1)
                        .straight(5)
                        .detector("rx"))
            .build();
    Map<String, String> arguments = Map.of("library", library.toString(), "positions", positions);
    return simulate(layout, request("analytic").withSolver("multiport", arguments))
        .links()
        .get(0)
        .budget();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(library)) {
      return files.filter(file -> file.toString().endsWith(".matrix")).sorted().toList();
    }
  }
}
