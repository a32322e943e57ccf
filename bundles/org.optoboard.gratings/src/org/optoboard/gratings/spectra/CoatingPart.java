package org.optoboard.gratings.spectra;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.Parameter;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.Coating;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Walls;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;
import org.optoboard.waves.Inputs;

/** A stack of films on the mirror or the facet that follows it in a guide. */
public final class CoatingPart implements Component {
  private static final Parameter<Inputs.Films> LAYERS =
      Inputs.films("layers", "1.25:170nm", "In the order in which the light meets them.");
  private static final Parameter<Complex> BACKING =
      Inputs.complexIndex("backing", "1", "Index behind the films of a mirror.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LAYERS, LayerStack.COUNT, BACKING);
  }

  @Override
  public void place(Arguments arguments, Surroundings surroundings, GuideBuilder guide) {
    List<Film> films = LayerStack.films(arguments.get(LAYERS), arguments);
    guide.optic(
        new Optic.Coated(
            new Films(
                films,
                arguments.get(BACKING),
                1000 * surroundings.wavelength(),
                surroundings.layer().walls().polarisation())));
  }

  private record Films(
      List<Film> films, Complex backing, double wavelength, Walls.Polarisation polarisation)
      implements Coating {
    @Override
    public double transmittance(double before, double after, double cosine) {
      return mixed(
          new Multilayer(before, films, Complex.of(after)),
          cosine,
          Multilayer.Response::transmittance);
    }

    @Override
    public double reflectance(double before, double cosine) {
      return mixed(
          new Multilayer(before, films, backing), cosine, Multilayer.Response::reflectance);
    }

    private double mixed(
        Multilayer stack, double cosine, ToDoubleFunction<Multilayer.Response> share) {
      double first =
          share.applyAsDouble(stack.at(wavelength, cosine, polarisation == Walls.Polarisation.P));
      return polarisation == Walls.Polarisation.MEAN
          ? (first + share.applyAsDouble(stack.at(wavelength, cosine, true))) / 2
          : first;
    }
  }
}
