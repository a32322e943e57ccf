<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.components">
    <component id="facet" label="Facet" description="A flat end face with refraction and Fresnel loss."
        class="org.optoboard.engine.placement.builtin.Couplings$Facet"/>
    <component id="gap" label="Gap" description="Free propagation, with any misalignment."
        class="org.optoboard.engine.placement.builtin.Couplings$Gap"/>
    <component id="lens" label="Lens" description="A thick lens with spherical faces."
        class="org.optoboard.engine.placement.builtin.Couplings$Lens"/>
    <component id="mirror" label="Mirror" description="Turns light into or out of the plane of the board."
        class="org.optoboard.engine.placement.builtin.Couplings$Mirror"/>
    <component id="via" label="Via" description="A pair of mirrors that takes light to another layer."
        class="org.optoboard.engine.placement.builtin.Couplings$Via"/>
    <component id="connector" label="Connector" description="A joint with a fixed loss."
        class="org.optoboard.engine.placement.builtin.Couplings$Connector"/>
  </extension>
  <extension point="org.optoboard.api.sources">
    <source id="source" label="Point source" description="A point that emits a regular grid of rays."
        class="org.optoboard.engine.placement.builtin.Launches$Grid"/>
    <source id="areaSource" label="Area source" description="A rectangle that emits into a cone."
        class="org.optoboard.engine.placement.builtin.Launches$Area"/>
    <source id="vcsel" label="VCSEL" description="A surface-emitting laser."
        class="org.optoboard.engine.placement.builtin.Launches$Laser"/>
    <source id="fibreSource" label="Fibre launch" description="A fully filled multimode fibre."
        class="org.optoboard.engine.placement.builtin.Launches$Fibre"/>
    <source id="gaussianBeam" label="Gaussian beam" description="A single-mode launch."
        class="org.optoboard.engine.placement.builtin.Launches$Beam"/>
  </extension>
</plugin>
