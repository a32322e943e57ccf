package org.optoboard.modes.diffused;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.waves.Complex;

/**
 * A diffused guide, solved with two numbers of slices. Their error falls with the square of their
 * thickness, so it is extrapolated away.
 *
 * @param medium at a value of the profile's shape
 */
record DiffusedGuide(
    Profile profile,
    DoubleFunction<Crystal> medium,
    double cover,
    double wavelength,
    int elements) {
  /**
   * A mode.
   *
   * @param unextrapolated the index on the finer slices
   */
  record Mode(Complex index, double unextrapolated) {}

  Slices slices(int refinement) {
    int count = profile.stretches() * (int) Math.ceil((double) elements / profile.stretches());
    return Slices.of(profile, medium, cover, wavelength, refinement * count);
  }

  List<Mode> bound(Form.Kind kind, boolean penalised, Progress progress) {
    List<Double> coarse = new BoundModes(slices(1), kind, penalised).indices(progress);
    List<Double> fine = new BoundModes(slices(2), kind, penalised).indices(progress);
    return IntStream.range(0, fine.size())
        .mapToObj(
            i ->
                extrapolated(
                    Complex.of((i < coarse.size() ? coarse : fine).get(i)),
                    Complex.of(fine.get(i))))
        .toList();
  }

  /**
   * The modes of the wave with the lower index, null where the search fails. Each starts between
   * the TE and the TM mode that this wave has when the axis is not turned.
   */
  List<@Nullable Mode> leaky(Progress progress) {
    Crystal substrate = medium.apply(0);
    boolean extraordinary = substrate.extraordinary() < substrate.ordinary();
    List<Mode> te = aligned(!extraordinary).bound(Form.Kind.TE, false, progress);
    List<Mode> tm = aligned(extraordinary).bound(Form.Kind.TM, false, progress);
    double teShare = Math.pow(extraordinary ? substrate.sin() : substrate.cos(), 2);
    double low =
        Math.sqrt(
            Math.max(cover * cover, Math.min(substrate.ordinary(), substrate.extraordinary())));
    double high = Math.sqrt(Form.Kind.HYBRID.permittivity(substrate));
    List<@Nullable Mode> modes = new ArrayList<>();
    for (int i = 0; i < Math.max(te.size(), tm.size()); i++) {
      progress.check();
      double start = teShare * indexOr(te, i, low) + (1 - teShare) * indexOr(tm, i, low);
      double reach =
          Math.min(
              start - low,
              (indexOr(te, i, low)
                      - indexOr(te, i + 1, low)
                      + indexOr(tm, i, low)
                      - indexOr(tm, i + 1, low))
                  / 4);
      if (start < high) {
        Complex coarse = new LeakyHybrids(slices(1)).near(Complex.of(start), reach);
        Complex fine = coarse == null ? null : new LeakyHybrids(slices(2)).near(coarse, reach);
        modes.add(coarse == null || fine == null ? null : extrapolated(coarse, fine));
      }
    }
    return modes;
  }

  private DiffusedGuide aligned(boolean alongDepth) {
    DoubleFunction<Crystal> turned =
        shape ->
            new Crystal(
                medium.apply(shape).ordinary(),
                medium.apply(shape).extraordinary(),
                alongDepth ? 1 : 0,
                alongDepth ? 0 : 1);
    return new DiffusedGuide(profile, turned, cover, wavelength, elements);
  }

  private static double indexOr(List<Mode> modes, int order, double otherwise) {
    return order < modes.size() ? modes.get(order).index().re() : otherwise;
  }

  private static Mode extrapolated(Complex coarse, Complex fine) {
    return new Mode(fine.plus(fine.minus(coarse).times(1.0 / 3)), fine.re());
  }
}
