<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.optoboard.editor.board" name="Board Editor" extensions="opcb" default="true"
        icon="icons/board.svg" class="org.optoboard.editor.internal.BoardEditor"
        contributorClass="org.optoboard.editor.internal.StatusContributor"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.optoboard.editor.context" name="Editing Boards" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.optoboard.editor.category" name="Board Editor"/>
    <command id="org.optoboard.editor.selectWhole" name="Select Whole Guide" categoryId="org.optoboard.editor.category"
        description="Widen the selection from parts to their waveguides and buses"/>
    <command id="org.optoboard.editor.duplicate" name="Duplicate" categoryId="org.optoboard.editor.category"
        description="Place a copy of the selection"/>
    <command id="org.optoboard.editor.move" name="Move" categoryId="org.optoboard.editor.category"
        description="Move the selection with the pointer"/>
    <command id="org.optoboard.editor.moveExactly" name="Move Exactly…" categoryId="org.optoboard.editor.category"
        description="Move the selection to typed coordinates"/>
    <command id="org.optoboard.editor.rotateLeft" name="Rotate Left" categoryId="org.optoboard.editor.category"
        description="Turn the selection anticlockwise by 90°"/>
    <command id="org.optoboard.editor.rotateRight" name="Rotate Right" categoryId="org.optoboard.editor.category"
        description="Turn the selection clockwise by 90°"/>
    <command id="org.optoboard.editor.rotateBy" name="Rotate By…" categoryId="org.optoboard.editor.category"
        description="Turn the selection by a typed angle"/>
    <command id="org.optoboard.editor.mirrorSideways" name="Mirror Left to Right" categoryId="org.optoboard.editor.category"
        description="Mirror the selection in a vertical line"/>
    <command id="org.optoboard.editor.mirrorUpDown" name="Mirror Top to Bottom" categoryId="org.optoboard.editor.category"
        description="Mirror the selection in a horizontal line"/>
    <command id="org.optoboard.editor.toLayer" name="Move to Active Layer" categoryId="org.optoboard.editor.category"
        description="Make the selected guides start in the active layer"/>
    <command id="org.optoboard.editor.zoomIn" name="Zoom In" categoryId="org.optoboard.editor.category"
        description="Zoom in at the pointer"/>
    <command id="org.optoboard.editor.zoomOut" name="Zoom Out" categoryId="org.optoboard.editor.category"
        description="Zoom out at the pointer"/>
    <command id="org.optoboard.editor.zoomFit" name="Zoom to Fit" categoryId="org.optoboard.editor.category"
        description="Show the whole board"/>
    <command id="org.optoboard.editor.zoomSelection" name="Zoom to Selection" categoryId="org.optoboard.editor.category"
        description="Fill the canvas with the selection"/>
    <command id="org.optoboard.editor.nextLayer" name="Next Layer" categoryId="org.optoboard.editor.category"
        description="Make the next layer the active one"/>
    <command id="org.optoboard.editor.properties" name="Properties" categoryId="org.optoboard.editor.category"
        description="Show the properties of the selection"/>
    <command id="org.optoboard.editor.route" name="Route" categoryId="org.optoboard.editor.category"
        description="Draw a waveguide through way points"/>
    <command id="org.optoboard.editor.routeBus" name="Route Bus" categoryId="org.optoboard.editor.category"
        description="Draw a bus through way points"/>
    <command id="org.optoboard.editor.freeAngles" name="Switch 45° / Free Angles" categoryId="org.optoboard.editor.category"
        description="Switch between multiples of 45° and any angle"/>
    <command id="org.optoboard.editor.matchLengths" name="Match Lengths…" categoryId="org.optoboard.editor.category"
        description="Make the selected guides and their channels equally long"/>
    <command id="org.optoboard.editor.measure" name="Measure" categoryId="org.optoboard.editor.category"
        description="Measure a distance"/>
    <command id="org.optoboard.editor.stack" name="Layers and Materials…" categoryId="org.optoboard.editor.category"
        description="Edit the layer stack and the materials"/>
    <command id="org.optoboard.editor.rules" name="Wavelength and Rules" categoryId="org.optoboard.editor.category"
        description="Show the properties of the board"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.optoboard.editor.selectWhole" icon="icons/waveguide.svg"/>
    <image commandId="org.optoboard.editor.duplicate" icon="icons/duplicate.svg"/>
    <image commandId="org.optoboard.editor.move" icon="icons/move.svg"/>
    <image commandId="org.optoboard.editor.moveExactly" icon="icons/coordinates.svg"/>
    <image commandId="org.optoboard.editor.rotateRight" icon="icons/rotate-right.svg"/>
    <image commandId="org.optoboard.editor.rotateBy" icon="icons/rotate.svg"/>
    <image commandId="org.optoboard.editor.mirrorUpDown" icon="icons/flip-up.svg"/>
    <image commandId="org.optoboard.editor.toLayer" icon="icons/layer.svg"/>
    <image commandId="org.optoboard.editor.nextLayer" icon="icons/layer.svg"/>
    <image commandId="org.optoboard.editor.properties" icon="icons/properties.svg"/>
    <image commandId="org.optoboard.editor.freeAngles" icon="icons/diagonal.svg"/>
    <image commandId="org.optoboard.editor.rules" icon="icons/rules.svg"/>
    <image commandId="org.optoboard.editor.rotateLeft" icon="icons/rotate.svg"/>
    <image commandId="org.optoboard.editor.mirrorSideways" icon="icons/flip.svg"/>
    <image commandId="org.optoboard.editor.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.optoboard.editor.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.optoboard.editor.zoomFit" icon="icons/zoom-fit.svg"/>
    <image commandId="org.optoboard.editor.zoomSelection" icon="icons/zoom-selection.svg"/>
    <image commandId="org.optoboard.editor.route" icon="icons/route.svg"/>
    <image commandId="org.optoboard.editor.routeBus" icon="icons/bus.svg"/>
    <image commandId="org.optoboard.editor.matchLengths" icon="icons/meander.svg"/>
    <image commandId="org.optoboard.editor.measure" icon="icons/measure.svg"/>
    <image commandId="org.optoboard.editor.stack" icon="icons/layer.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="U" commandId="org.optoboard.editor.selectWhole" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.optoboard.editor.duplicate" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M" commandId="org.optoboard.editor.move" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M" commandId="org.optoboard.editor.moveExactly" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="R" commandId="org.optoboard.editor.rotateLeft" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+R" commandId="org.optoboard.editor.rotateRight" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.optoboard.editor.rotateBy" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.optoboard.editor.mirrorSideways" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F" commandId="org.optoboard.editor.mirrorUpDown" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.optoboard.editor.zoomIn" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.optoboard.editor.zoomIn" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.optoboard.editor.zoomOut" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="HOME" commandId="org.optoboard.editor.zoomFit" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="Z" commandId="org.optoboard.editor.zoomSelection" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="L" commandId="org.optoboard.editor.nextLayer" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="E" commandId="org.optoboard.editor.properties" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="X" commandId="org.optoboard.editor.route" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="B" commandId="org.optoboard.editor.routeBus" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="SPACE" commandId="org.optoboard.editor.freeAngles" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.optoboard.editor.matchLengths" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="D" commandId="org.optoboard.editor.measure" contextId="org.optoboard.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.optoboard.editor.selectWhole"/>
      <command commandId="org.optoboard.editor.duplicate"/>
      <separator name="org.optoboard.editor.edit" visible="true"/>
      <command commandId="org.optoboard.editor.move"/>
      <command commandId="org.optoboard.editor.moveExactly"/>
      <command commandId="org.optoboard.editor.rotateLeft"/>
      <command commandId="org.optoboard.editor.rotateRight"/>
      <command commandId="org.optoboard.editor.rotateBy"/>
      <command commandId="org.optoboard.editor.mirrorSideways"/>
      <command commandId="org.optoboard.editor.mirrorUpDown"/>
      <command commandId="org.optoboard.editor.toLayer"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.view?after=additions">
      <command commandId="org.optoboard.editor.zoomIn"/>
      <command commandId="org.optoboard.editor.zoomOut"/>
      <command commandId="org.optoboard.editor.zoomFit"/>
      <command commandId="org.optoboard.editor.zoomSelection"/>
      <separator name="org.optoboard.editor.view" visible="true"/>
      <command commandId="org.optoboard.editor.nextLayer"/>
      <command commandId="org.optoboard.editor.properties"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.design?after=additions">
      <command commandId="org.optoboard.editor.route"/>
      <command commandId="org.optoboard.editor.routeBus"/>
      <command commandId="org.optoboard.editor.freeAngles"/>
      <command commandId="org.optoboard.editor.matchLengths"/>
      <command commandId="org.optoboard.editor.measure"/>
      <separator name="org.optoboard.editor.design" visible="true"/>
      <command commandId="org.optoboard.editor.stack"/>
      <command commandId="org.optoboard.editor.rules"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.optoboard.editor.toolbar">
        <command commandId="org.optoboard.editor.zoomIn"/>
        <command commandId="org.optoboard.editor.zoomOut"/>
        <command commandId="org.optoboard.editor.zoomFit"/>
        <command commandId="org.optoboard.editor.zoomSelection"/>
        <command commandId="org.optoboard.editor.rotateLeft"/>
        <command commandId="org.optoboard.editor.mirrorSideways"/>
        <command commandId="org.optoboard.editor.matchLengths"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
