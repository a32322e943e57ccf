<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.analyses">
    <analysis id="bragg-fibre" label="Bragg fibre" class="org.optoboard.gratings.bragg.BraggFibre"
        description="A leaky mode by its name: index, loss, field, dispersion and loss spectrum."/>
    <analysis id="bragg-design" label="Bragg cladding design" class="org.optoboard.gratings.bragg.BraggDesign"
        description="Quarter-wave, field-node and optimised rings, side by side."/>
    <analysis id="layer-stack" label="Layer stack" class="org.optoboard.gratings.spectra.LayerStack"
        description="Reflection, transmission, phase and delay of flat films."/>
    <analysis id="coupled-modes" label="Coupled modes" class="org.optoboard.gratings.spectra.CoupledModes"
        description="A fibre with an anisotropic perturbation, by the 4 × 4 transfer matrix."/>
    <analysis id="grating" label="Fibre grating" class="org.optoboard.gratings.spectra.Grating"
        description="Uniform, apodised, chirped, phase-shifted and birefringent Bragg gratings."/>
  </extension>
  <extension point="org.optoboard.api.components">
    <component id="coating" label="Coating" class="org.optoboard.gratings.spectra.CoatingPart"
        description="A stack of films on the mirror or facet that follows, applied to each ray by its angle."/>
    <component id="grating-filter" label="Grating filter" class="org.optoboard.gratings.spectra.GratingFilter"
        description="A uniform Bragg grating in the guide; what it reflects is lost."/>
  </extension>
</plugin>
