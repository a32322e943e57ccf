<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.exporters">
    <exporter id="gds" label="GDSII" class="org.optoboard.exchange.masks.GdsExporter"
        description="Cores as polygons on a 1 nm grid, with one layer number for each optical layer."/>
    <exporter id="dxf" label="DXF" class="org.optoboard.exchange.masks.DxfExporter"
        description="Core outlines, centre lines, the board's edge and keep-outs, with true arcs."/>
    <exporter id="gbr" label="Gerber X2" class="org.optoboard.exchange.masks.GerberExporter"
        description="Cores as regions with true arcs: a file for each layer, and one for the board's edge."/>
    <exporter id="svg" label="SVG Drawing" class="org.optoboard.exchange.masks.SvgExporter"
        description="A drawing of the board, to scale."/>
    <exporter id="s2p" label="Touchstone" class="org.optoboard.exchange.circuits.TouchstoneExporter"
        description="The modulation response of one link, as S21."/>
    <exporter id="cir" label="SPICE Subcircuit" class="org.optoboard.exchange.circuits.SpiceExporter"
        description="The response of one link, as delay lines and first-order sections."/>
  </extension>

  <extension point="org.optoboard.api.analyses">
    <analysis id="modulation-response" label="Modulation response"
        class="org.optoboard.exchange.circuits.ModulationResponse"
        description="The complex response to a modulated power, as a table over frequency."/>
  </extension>
</plugin>
