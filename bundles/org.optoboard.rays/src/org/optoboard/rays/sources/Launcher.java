package org.optoboard.rays.sources;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;
import org.optoboard.rays.coupling.Coupler;

/** Emits the rays of a layout's sources. Equal launches share their tables. */
public final class Launcher {
  private final double wavelength;
  private final Map<Key, Emitter> emitters = new ConcurrentHashMap<>();

  private record Key(Launch launch, double index) {}

  /** Makes one for a layout. */
  public Launcher(Layout layout) {
    wavelength = layout.wavelength();
  }

  /** A source's rays from the one with that number on, before any optics. */
  public Emitter.Cursor open(Source source, long first) {
    Key key = new Key(source.launch(), Coupler.mediumOf(source).index());
    Emitter.Cursor centred =
        emitters
            .computeIfAbsent(key, k -> Emitter.of(k.launch(), k.index(), wavelength))
            .from(first);
    if (source.offsetLeft() == 0 && source.offsetUp() == 0) {
      return centred;
    }
    return (rays, count) -> {
      centred.next(rays, count);
      for (int i = 0; i < count; i++) {
        rays.left[i] += source.offsetLeft();
        rays.up[i] += source.offsetUp();
      }
    };
  }
}
