<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.solvers">
    <solver id="analytic" label="Analytic" class="org.optoboard.rays.analytic.AnalyticSolver"
        description="Closed forms for each segment: exact, and the fastest for most boards."/>
    <solver id="reference" label="Reference" class="org.optoboard.rays.reference.ReferenceSolver"
        description="Every reflection in three dimensions: the check on the others, with ray paths."/>
    <solver id="multiport" label="Multiport" class="org.optoboard.rays.multiport.MultiportSolver"
        description="Cascaded coupling matrices from a library: approximate, ideal walls only."/>
  </extension>
</plugin>
