<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.optoboard.api.analyses">
    <analysis id="pulse-spread" label="Pulse spread" class="com.example.optics.PulseSpread"
        description="The rms width of the impulse response, and the bit rate that it allows."/>
  </extension>
  <extension point="org.optoboard.api.components">
    <component id="mode-filter" label="Mode filter" class="com.example.optics.ModeFilter"
        description="Strips steep rays, which trades power for bandwidth."/>
  </extension>
  <extension point="org.optoboard.api.rules">
    <rule id="lead-in" label="Lead-in" class="com.example.optics.LeadInRule"
        description="A guide begins and ends with 3 mm of straight, to leave room for dicing and polishing."/>
  </extension>
</plugin>
