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
    <analysis id="eye" label="Eye diagram" class="org.optoboard.signal.EyeAnalysis"
        description="NRZ or PAM4 through laser, link and receiver: opening, jitter, penalty and bit error rate."/>
    <analysis id="budget" label="Link budget" class="org.optoboard.signal.LinkBudget"
        description="Received power, dispersion penalty and margin."/>
    <analysis id="encircled-flux" label="Encircled flux" class="org.optoboard.signal.EncircledFlux"
        description="The share of the power within a radius, and within an angle."/>
    <analysis id="exponential-fit" label="Exponential fit" class="org.optoboard.signal.ExponentialFitAnalysis"
        description="The step response as a sum of exponentials, with its error."/>
    <analysis id="skew" label="Skew" class="org.optoboard.signal.SkewAnalysis"
        description="The spread of the delays within each bus."/>
    <analysis id="crosstalk" label="Crosstalk matrix" class="org.optoboard.signal.CrosstalkMatrix"
        description="The power from every source on every detector."/>
    <analysis id="compare" label="Solver comparison" class="org.optoboard.signal.SolverComparison"
        description="Runs two solvers, and shows their deviations and the ratio of their times."/>
  </extension>
</plugin>
