<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Ray solvers" schema="schema/solvers.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="rules" name="Design rules" schema="schema/rules.exsd"/>
  <extension-point id="components" name="Components" schema="schema/components.exsd"/>
  <extension-point id="sources" name="Light sources" schema="schema/sources.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
