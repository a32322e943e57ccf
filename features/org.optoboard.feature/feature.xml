<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.optoboard.feature" label="OptoBoard" version="0.1.0.qualifier" provider-name="OptoBoard">
  <description>Draws, checks and simulates optical printed circuit boards.</description>

  <plugin id="org.optoboard.model" version="0.0.0"/>
  <plugin id="org.optoboard.geometry" version="0.0.0"/>
  <plugin id="org.optoboard.api" version="0.0.0"/>
  <plugin id="org.optoboard.engine" version="0.0.0"/>
  <plugin id="org.optoboard.rays" version="0.0.0"/>
  <plugin id="org.optoboard.signal" version="0.0.0"/>
  <plugin id="org.optoboard.waves" version="0.0.0"/>
  <plugin id="org.optoboard.modes" version="0.0.0"/>
  <plugin id="org.optoboard.gratings" version="0.0.0"/>
  <plugin id="org.optoboard.layout" version="0.0.0"/>
  <plugin id="org.optoboard.wiring" version="0.0.0"/>
  <plugin id="org.optoboard.study" version="0.0.0"/>
  <plugin id="org.optoboard.imports" version="0.0.0"/>
  <plugin id="org.optoboard.exchange" version="0.0.0"/>
  <plugin id="org.optoboard.plots" version="0.0.0"/>
  <plugin id="org.optoboard.cli" version="0.0.0"/>
  <plugin id="org.optoboard.gef.compat" version="0.0.0"/>
  <plugin id="org.optoboard.editor" version="0.0.0"/>
  <plugin id="org.optoboard.ui" version="0.0.0"/>

  <!-- Needed at run time, but required by no manifest. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.editors" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
