<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.analyses">
    <analysis id="planar-modes" label="Planar modes" class="org.optoboard.modes.planar.PlanarModes"
        description="Guided, absorbing and leaky modes of a slab or a stack of layers."/>
    <analysis id="diffused-modes" label="Diffused guide" class="org.optoboard.modes.diffused.DiffusedModes"
        description="Modes of a diffused planar guide, isotropic or uniaxial."/>
    <analysis id="channel-modes" label="Rib and channel modes" class="org.optoboard.modes.channel.ChannelModes"
        description="Full-vector finite differences, or the effective index method."/>
    <analysis id="core-modes" label="Modes of the core" class="org.optoboard.modes.channel.CoreModes"
        description="A link's cross-section by waves: modes, group delay and the loss from a single-mode fibre."/>
    <analysis id="fibre-modes" label="Fibre modes" class="org.optoboard.modes.fibre.FibreModes"
        description="Exact or LP modes of a step-index fibre."/>
    <analysis id="graded-fibre" label="Graded-index fibre" class="org.optoboard.modes.fibre.GradedFibre"
        description="Modes and delays of a power-law profile, and its optimum exponent."/>
    <analysis id="fibre-dispersion" label="Fibre dispersion" class="org.optoboard.modes.fibre.FibreDispersion"
        description="Material, waveguide and total dispersion, with slope and zero."/>
    <analysis id="link-limits" label="Limits of a fibre link" class="org.optoboard.modes.fibre.LinkLimits"
        description="Pulse broadening, PMD, and the limits on bit rate and length."/>
    <analysis id="butt-coupling" label="Butt coupling" class="org.optoboard.modes.fibre.ButtCoupling"
        description="Acceptance of a multimode fibre, and its coupling to a wide-angle source."/>
  </extension>
</plugin>
