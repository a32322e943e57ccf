<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.optoboard.ui.internal.product.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="OptoBoard" application="org.optoboard.ui.workbench">
      <property name="appName" value="OptoBoard"/>
      <property name="windowImages"
          value="icons/optoboard-16.png,icons/optoboard-32.png,icons/optoboard-48.png,icons/optoboard-128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.optoboard.ui.perspective" name="Board Design" icon="icons/optoboard-16.png"
        class="org.optoboard.ui.internal.product.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.optoboard.ui.projects" name="Projects" icon="icons/projects.svg"
        class="org.optoboard.ui.internal.projects.ProjectsView"/>
    <view id="org.optoboard.ui.results" name="Results" icon="icons/results.svg"
        class="org.optoboard.ui.internal.results.ResultsView"/>
    <view id="org.optoboard.ui.studyRuns" name="Study Results" icon="icons/study.svg"
        class="org.optoboard.ui.internal.studies.StudyRunsView"/>
    <view id="org.optoboard.ui.problems" name="Problems" icon="icons/problems.svg"
        class="org.optoboard.ui.internal.problems.ProblemsView"/>
  </extension>

  <!-- Properties keeps showing the board while these views have the focus. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.optoboard.ui.projects"/>
    <excludeSources id="org.optoboard.ui.results"/>
    <excludeSources id="org.optoboard.ui.problems"/>
    <excludeSources id="org.optoboard.ui.studyRuns"/>
  </extension>

  <!-- The text editor, kept for repairing broken files, would add its navigation to the toolbar. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.optoboard.ui.unused" name="Unused parts of the platform"/>
    <activityPatternBinding activityId="org.optoboard.ui.unused"
        pattern="org\.eclipse\.ui\.editors/.*(goto\w*(Annotation|EditPosition)|actionSet).*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.optoboard.ui.commands" name="OptoBoard"/>
    <command id="org.optoboard.ui.newProject" name="New Project" categoryId="org.optoboard.ui.commands"
        description="Create a folder for boards"
        defaultHandler="org.optoboard.ui.internal.projects.NewProjectWizard$Open"/>
    <command id="org.optoboard.ui.newBoard" name="New Board" categoryId="org.optoboard.ui.commands"
        description="Create an empty board"
        defaultHandler="org.optoboard.ui.internal.projects.NewBoardWizard$Open"/>
    <command id="org.optoboard.ui.newStudy" name="New Study" categoryId="org.optoboard.ui.commands"
        description="Create a study of a board"
        defaultHandler="org.optoboard.ui.internal.studyform.NewStudyWizard$Open"/>
    <command id="org.optoboard.ui.import" name="Import" categoryId="org.optoboard.ui.commands"
        description="Read an outline, centre lines, ports or a material into the board"
        defaultHandler="org.optoboard.ui.internal.importing.ImportHandler"/>
    <command id="org.optoboard.ui.openBoard" name="Open Board" categoryId="org.optoboard.ui.commands"
        description="Open a board file from anywhere"
        defaultHandler="org.optoboard.ui.internal.projects.OpenBoardHandler"/>
    <command id="org.optoboard.ui.export" name="Export Results" categoryId="org.optoboard.ui.commands"
        description="Write the tables and plots of every link to a folder"
        defaultHandler="org.optoboard.ui.internal.results.ExportHandler"/>
    <command id="org.optoboard.ui.run" name="Run" categoryId="org.optoboard.ui.commands"
        description="Simulate every link of the board, or run the study"
        defaultHandler="org.optoboard.ui.internal.results.RunHandler"/>
    <command id="org.optoboard.ui.stop" name="Stop" categoryId="org.optoboard.ui.commands"
        description="Stop the simulation"
        defaultHandler="org.optoboard.ui.internal.results.StopHandler"/>
    <command id="org.optoboard.ui.settings" name="Simulation Settings" categoryId="org.optoboard.ui.commands"
        description="Choose the solver, the analyses and their parameters"
        defaultHandler="org.optoboard.ui.internal.results.SettingsHandler"/>
    <command id="org.optoboard.ui.autoRoute" name="Auto-route" categoryId="org.optoboard.ui.commands"
        description="Join the two selected ends by a route that keeps the rules"
        defaultHandler="org.optoboard.ui.internal.routing.AutoRouteHandler"/>
    <command id="org.optoboard.ui.check" name="Check Design Rules" categoryId="org.optoboard.ui.commands"
        description="Check the design rules and show the problems"
        defaultHandler="org.optoboard.ui.internal.problems.CheckHandler"/>
    <command id="org.optoboard.ui.live" name="Live Results" categoryId="org.optoboard.ui.commands"
        description="Simulate the affected links after every edit"
        defaultHandler="org.optoboard.ui.internal.session.Switch$Flip">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
    <command id="org.optoboard.ui.lossOverlay" name="Loss Overlay" categoryId="org.optoboard.ui.commands"
        description="Colour the guides by where their power is lost"
        defaultHandler="org.optoboard.ui.internal.session.Switch$Flip">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.optoboard.ui.rayPaths" name="Ray Paths" categoryId="org.optoboard.ui.commands"
        description="Draw rays of the selected link, from the reference solver"
        defaultHandler="org.optoboard.ui.internal.session.Switch$Flip">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.optoboard.ui.allFigures" name="All Figures" categoryId="org.optoboard.ui.commands"
        description="Give every figure of every analysis a column in the link table"
        defaultHandler="org.optoboard.ui.internal.session.Switch$Flip">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.optoboard.ui.crosstalk" name="Crosstalk Links" categoryId="org.optoboard.ui.commands"
        description="List the light that reaches the detectors of other guides too"
        defaultHandler="org.optoboard.ui.internal.session.Switch$Flip">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.optoboard.ui.internal.projects.ReopenUnsaved"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.optoboard.ui.studyEditor" name="Study Editor" extensions="study" default="true"
        icon="icons/study.svg" class="org.optoboard.ui.internal.studyform.StudyEditor"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.optoboard.ui.run" class="org.optoboard.ui.internal.studies.StudyCommands$Run">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.optoboard.ui.studyEditor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.optoboard.ui.stop" class="org.optoboard.ui.internal.studies.StudyCommands$Stop">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.optoboard.ui.studyEditor"/></with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.optoboard.ui.newBoard" icon="icons/new-board.svg"/>
    <image commandId="org.optoboard.ui.export" icon="icons/export.svg"/>
    <image commandId="org.optoboard.ui.run" icon="icons/run.svg"/>
    <image commandId="org.optoboard.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.optoboard.ui.settings" icon="icons/settings.svg"/>
    <image commandId="org.optoboard.ui.autoRoute" icon="icons/route.svg"/>
    <image commandId="org.optoboard.ui.check" icon="icons/check.svg"/>
    <image commandId="org.optoboard.ui.live" icon="icons/live.svg"/>
    <image commandId="org.optoboard.ui.lossOverlay" icon="icons/loss.svg"/>
    <image commandId="org.optoboard.ui.rayPaths" icon="icons/rays.svg"/>
    <image commandId="org.optoboard.ui.allFigures" icon="icons/columns.svg"/>
    <image commandId="org.optoboard.ui.crosstalk" icon="icons/crosstalk.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.optoboard.keys" name="OptoBoard"
        parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.optoboard.ui.newBoard" schemeId="org.optoboard.keys"/>
    <key sequence="M1+O" commandId="org.optoboard.ui.openBoard" schemeId="org.optoboard.keys"/>
    <key sequence="F5" commandId="org.optoboard.ui.run" schemeId="org.optoboard.keys"/>
    <key sequence="M2+F5" commandId="org.optoboard.ui.stop" schemeId="org.optoboard.keys"/>
    <key sequence="A" commandId="org.optoboard.ui.autoRoute" schemeId="org.optoboard.keys"
        contextId="org.optoboard.editor.context"/>
    <key sequence="F7" commandId="org.optoboard.ui.check" schemeId="org.optoboard.keys"/>
    <key sequence="F9" commandId="org.optoboard.ui.lossOverlay" schemeId="org.optoboard.keys"/>
  </extension>

  <!-- MenuBar makes the menus themselves, and their standard entries. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.optoboard.menu.file?after=open">
      <command commandId="org.optoboard.ui.newBoard" label="New Board…" mnemonic="N"/>
      <command commandId="org.optoboard.ui.newStudy" label="New Study…" mnemonic="t"/>
      <command commandId="org.optoboard.ui.newProject" label="New Project…" mnemonic="P"/>
      <command commandId="org.optoboard.ui.openBoard" label="Open Board…" mnemonic="O"/>
      <menu id="org.optoboard.menu.examples" label="Open Example" mnemonic="m">
        <dynamic id="org.optoboard.ui.examples" class="org.optoboard.ui.internal.projects.ExamplesMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.file?after=exchange">
      <command commandId="org.optoboard.ui.import" label="Import…" mnemonic="I"/>
      <menu id="org.optoboard.menu.export" label="Export" mnemonic="E">
        <dynamic id="org.optoboard.ui.formats" class="org.optoboard.ui.internal.results.ExportMenu"/>
        <separator name="results" visible="true"/>
        <command commandId="org.optoboard.ui.export" label="Tables and Plots of All Links…" mnemonic="T"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.design?after=checking">
      <command commandId="org.optoboard.ui.autoRoute" mnemonic="A"/>
      <command commandId="org.optoboard.ui.check" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.simulate?before=additions">
      <command commandId="org.optoboard.ui.run" mnemonic="R"/>
      <command commandId="org.optoboard.ui.stop" mnemonic="S"/>
      <menu id="org.optoboard.menu.analyse" label="Analyse the Board" mnemonic="B">
        <dynamic id="org.optoboard.ui.analyses" class="org.optoboard.ui.internal.results.AnalysesMenu"/>
      </menu>
      <menu id="org.optoboard.menu.solve" label="Solve Without a Board" mnemonic="W">
        <dynamic id="org.optoboard.ui.solvable" class="org.optoboard.ui.internal.solving.SolveMenu"/>
      </menu>
      <separator name="switches" visible="true"/>
      <command commandId="org.optoboard.ui.live" style="toggle" mnemonic="L"/>
      <command commandId="org.optoboard.ui.lossOverlay" style="toggle" mnemonic="O"/>
      <command commandId="org.optoboard.ui.rayPaths" style="toggle" mnemonic="P"/>
      <command commandId="org.optoboard.ui.crosstalk" style="toggle" mnemonic="C"/>
      <command commandId="org.optoboard.ui.allFigures" style="toggle" mnemonic="A"/>
      <separator name="settings" visible="true"/>
      <command commandId="org.optoboard.ui.settings" label="Settings…" mnemonic="e"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.optoboard.menu.window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Projects">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.optoboard.ui.projects"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Outline">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Properties">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Results">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.optoboard.ui.results"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.optoboard.ui.problems"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.optoboard.toolbar.file?after=new">
      <command commandId="org.optoboard.ui.newBoard"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.optoboard.toolbar.file?after=history">
      <command id="org.optoboard.ui.undo" commandId="org.eclipse.ui.edit.undo"/>
      <command id="org.optoboard.ui.redo" commandId="org.eclipse.ui.edit.redo"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=simulate">
      <toolbar id="org.optoboard.toolbar.simulate">
        <command commandId="org.optoboard.ui.autoRoute"/>
        <command commandId="org.optoboard.ui.check"/>
        <command commandId="org.optoboard.ui.run" mode="FORCE_TEXT"/>
        <command commandId="org.optoboard.ui.stop"/>
        <separator name="switches" visible="true"/>
        <command commandId="org.optoboard.ui.live" style="toggle"/>
        <command commandId="org.optoboard.ui.lossOverlay" style="toggle"/>
        <command commandId="org.optoboard.ui.rayPaths" style="toggle"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.optoboard.ui.results">
      <command commandId="org.optoboard.ui.allFigures" style="toggle"/>
      <command commandId="org.optoboard.ui.crosstalk" style="toggle"/>
      <command commandId="org.optoboard.ui.settings"/>
      <command commandId="org.optoboard.ui.export"/>
    </menuContribution>
  </extension>
</plugin>
