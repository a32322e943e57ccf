package org.optoboard.editor.tools;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.edit.Insertion;
import org.optoboard.editor.panels.Icons;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.schema.Schema;

/** The tools and parts on offer. */
public final class BoardPalette {
  private static final BoardPackage TYPES = BoardPackage.eINSTANCE;

  private final Desk desk;
  private final PaletteRoot root = new PaletteRoot();
  private final Map<String, ToolEntry> entries = new HashMap<>();

  public BoardPalette(Desk desk) {
    this.desk = desk;
    PaletteGroup tools = new PaletteGroup("Tools");
    tools.add(
        entry("select", "Select", "Select, move and reshape (Esc)", () -> new SelectTool(desk)));
    tools.add(
        entry(
            "route",
            "Route",
            "Draw a waveguide through way points (X)",
            () -> new RouteTool(desk, false)));
    tools.add(
        entry(
            "bus",
            "Route bus",
            "Draw 12 channels at 250 µm as one (B)",
            () -> new RouteTool(desk, true)));
    tools.add(entry("measure", "Measure", "Measure a distance (D)", () -> new MeasureTool(desk)));
    root.add(tools);
    root.setDefaultEntry(entry("select"));
    drawer(
        "Basic parts",
        parts(TYPES.getPointSource(), TYPES.getStraight(), TYPES.getArc(), TYPES.getDetector()));
    drawer(
        "Guides",
        parts(
            TYPES.getTaper(),
            TYPES.getSBend(),
            TYPES.getSplitter(),
            TYPES.getCombiner(),
            TYPES.getMeander(),
            TYPES.getSpiral()));
    drawer(
        "Sources",
        Stream.concat(
            parts(
                TYPES.getVcsel(),
                TYPES.getAreaSource(),
                TYPES.getFibreSource(),
                TYPES.getGaussianBeam()),
            contributed(Contributions.sources(), TYPES.getCustomSource())));
    drawer(
        "Coupling",
        Stream.concat(
            parts(
                TYPES.getFacet(),
                TYPES.getGap(),
                TYPES.getLens(),
                TYPES.getMirror(),
                TYPES.getVia(),
                TYPES.getConnector()),
            contributed(Contributions.components(), TYPES.getComponent())));
    drawer(
        "Bus parts",
        Stream.of(
            busPart("laserArray", "Laser array", TYPES.getVcsel()),
            busPart("photodiodeArray", "Photodiode array", TYPES.getDetector()),
            busPart("mtConnector", "MT connector", TYPES.getMtConnector()),
            busPart("fanOut", "Fan-out", TYPES.getFanOut())));
    drawer(
        "Board",
        Stream.of(TYPES.getOutline(), TYPES.getCutout(), TYPES.getHole(), TYPES.getKeepout())
            .map(
                type ->
                    entry(
                        Schema.tag(type),
                        Schema.label(type),
                        Schema.help(type),
                        () -> new AreaTool(desk, type))));
  }

  /** The model of the palette. */
  public PaletteRoot root() {
    return root;
  }

  /** The entry with an id: a tool's name, or a part's name in the file. */
  public ToolEntry entry(String id) {
    return Objects.requireNonNull(entries.get(id), id);
  }

  private ToolEntry entry(String id, String label, String help, Supplier<Tool> tool) {
    return entry(id, id, label, help, tool);
  }

  private ToolEntry entry(String id, String icon, String label, String help, Supplier<Tool> tool) {
    ToolEntry entry =
        new ToolEntry(label, help, Icons.named(icon), Icons.named(icon)) {
          @Override
          public Tool createTool() {
            return tool.get();
          }
        };
    entry.setId(id);
    entries.put(id, entry);
    return entry;
  }

  private void drawer(String label, Stream<ToolEntry> contents) {
    PaletteDrawer drawer = new PaletteDrawer(label);
    contents.forEach(drawer::add);
    drawer.setInitialState(
        root.getChildren().size() == 1
            ? PaletteDrawer.INITIAL_STATE_OPEN
            : PaletteDrawer.INITIAL_STATE_CLOSED);
    root.add(drawer);
  }

  private Stream<ToolEntry> parts(EClass... types) {
    return Stream.of(types)
        .map(
            type ->
                entry(
                    Schema.tag(type),
                    Schema.label(type),
                    Schema.help(type),
                    () ->
                        new PartTool(
                            desk, Schema.label(type), new Insertion(desk.scene(), type, false))));
  }

  /** The contributions that have no element of their own in the file. */
  private Stream<ToolEntry> contributed(Catalogue<?> catalogue, EClass type) {
    return catalogue.all().stream()
        .map(Extension::info)
        .filter(
            info -> Schema.classes().stream().noneMatch(own -> Schema.tag(own).equals(info.id())))
        .map(
            info ->
                entry(
                    info.id(),
                    Schema.tag(type),
                    info.label(),
                    info.description(),
                    () ->
                        new PartTool(
                            desk,
                            info.label(),
                            new Insertion(desk.scene(), type, false, info.id()))));
  }

  private ToolEntry busPart(String id, String label, EClass type) {
    return entry(
        id,
        label,
        Schema.help(type),
        () -> new PartTool(desk, label, new Insertion(desk.scene(), type, true)));
  }
}
