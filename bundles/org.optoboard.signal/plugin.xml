<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.analyses">
    <analysis id="transient" label="Transient" standard="true" class="org.optoboard.signal.TransientAnalysis"
        description="Loss, delay, impulse and step response, rise time, transfer function and bandwidth."/>
    <analysis id="near-field" label="Near field" standard="true" class="org.optoboard.signal.NearFieldAnalysis"
        description="Where the light lands on the detector."/>
    <analysis id="far-field" label="Far field" standard="true" class="org.optoboard.signal.FarFieldAnalysis"
        description="The directions in which the light arrives."/>
    <analysis id="losses" label="Losses" standard="true" class="org.optoboard.signal.LossAnalysis"
        description="The loss breakdown, the length, and the power along the route."/>
    <analysis id="compare" label="Solver comparison" class="org.optoboard.signal.SolverComparison"
        description="Runs two solvers, and shows their deviations and the ratio of their times."/>
  </extension>
</plugin>
