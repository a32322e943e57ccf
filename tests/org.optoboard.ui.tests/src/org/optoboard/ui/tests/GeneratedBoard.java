package org.optoboard.ui.tests;

import org.optoboard.geometry.Point;

/**
 * A board of any size for benchmarks, free of findings. Each tile of 100 mm square holds 20 links
 * of 10 segments: a bus of 12, four guides that cross it, and four that do not.
 */
final class GeneratedBoard {
  static final int LINKS_PER_TILE = 20;

  /** The middle of a slanted straight of the guide {@link #DRAGGED}, which crosses a bus. */
  static final Point GRIP = new Point(30.542, 40.769);

  static final String DRAGGED = "tx0-0";

  private static final int TILE = 100;

  private GeneratedBoard() {}

  static String of(int links) {
    int tiles = links / LINKS_PER_TILE;
    int columns = (int) Math.ceil(Math.sqrt(tiles));
    StringBuilder tracks = new StringBuilder();
    for (int tile = 0; tile < tiles; tile++) {
      int x = TILE * (tile % columns);
      int y = TILE * (tile / columns);
      tracks.append(track("bus", "channels=\"12\" pitch=\"250 um\"", tile + "", x + 5, y + 20, 0));
      for (int i = 0; i < 8; i++) {
        int left = i < 4 ? 32 + 4 * i : 66 + 4 * i;
        tracks.append(track("waveguide", "", tile + "-" + i, x + left, y + 5, 90));
      }
    }
    return """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
        <rules minRadius="8 mm" minSpacing="50 um" minCrossingAngle="20 deg" edgeClearance="1 mm"
            maxWidthStep="5 um" maxLengthMismatch="10 um"/>
        <outline>
        <vertex x="0 mm" y="0 mm"/><vertex x="%1$d mm" y="0 mm"/>
        <vertex x="%1$d mm" y="%1$d mm"/><vertex x="0 mm" y="%1$d mm"/>
        </outline>
        <material id="core" index="1.56" attenuation="0.04 dB/cm"/>
        <material id="cladding" index="1.54"/>
        <layer id="top" core="core" cladding="cladding" height="50 um">
        %2$s</layer>
        </board>
        """
        .formatted(TILE * columns, tracks);
  }

  private static String track(String tag, String more, String id, int x, int y, int heading) {
    return """
        <%1$s id="g%3$s" x="%4$d mm" y="%5$d mm" heading="%6$d deg" width="50 um" %2$s>
        <areaSource id="tx%3$s" maxAngle="7 deg"/>
        <straight length="%7$d mm"/><arc radius="10 mm" angle="20 deg"/>
        <straight length="5 mm"/><arc radius="10 mm" angle="-20 deg"/>
        <straight length="25 mm"/><arc radius="10 mm" angle="-20 deg"/>
        <straight length="5 mm"/><arc radius="10 mm" angle="20 deg"/>
        <straight length="5 mm"/><straight length="5 mm"/>
        <detector id="rx%3$s"/>
        </%1$s>
        """
        .formatted(tag, more, id, x, y, heading, heading == 0 ? 10 : 30);
  }
}
