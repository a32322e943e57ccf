<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.importers">
    <importer id="kicad" label="KiCad outline" class="org.optoboard.imports.kicad.KicadImporter"
        description="The outline, cut-outs and holes of a .kicad_pcb file, versions 5 to 9."/>
    <importer id="dxf" label="DXF outline" class="org.optoboard.imports.dxf.DxfImporter$Outline"
        description="The outline, cut-outs and holes on a layer of a .dxf file."/>
    <importer id="dxf-guides" label="DXF centre lines" class="org.optoboard.imports.dxf.DxfImporter$Guides"
        description="A waveguide along each open line on a layer of a .dxf file."/>
    <importer id="ports" label="Ports and nets" class="org.optoboard.imports.PortsImporter"
        description="Lasers and photodiodes from a .csv file, with their nets routed."/>
    <importer id="material" label="Material" class="org.optoboard.imports.MaterialImporter"
        description="A material from a refractiveindex.info .yml file or a .csv table."/>
  </extension>
  <extension point="org.optoboard.api.sources">
    <source id="far-field" label="Measured far field" class="org.optoboard.imports.light.FarFieldSource"
        description="A disc that emits the far field in a table of angle and intensity."/>
    <source id="ray-file" label="Zemax ray file" class="org.optoboard.imports.light.RayFileSource"
        description="The rays of a binary Zemax source file."/>
  </extension>
  <extension point="org.optoboard.api.analyses">
    <analysis id="material" label="Material" class="org.optoboard.imports.MaterialAnalysis"
        description="Index, group index and absorption of a material file or a built-in material."/>
  </extension>
</plugin>
