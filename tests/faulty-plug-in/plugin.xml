<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.optoboard.api.solvers">
    <solver id="not-a-number" label="Not a number" class="com.example.faulty.Faults$NanSolver"/>
  </extension>
  <extension point="org.optoboard.api.analyses">
    <analysis id="throwing" label="Throwing" standard="true" class="com.example.faulty.Faults$ThrowingAnalysis"/>
    <analysis id="prying" label="Prying" class="com.example.faulty.Faults$PryingAnalysis"/>
    <analysis id="absent" label="Absent" standard="true" class="com.example.faulty.Absent"/>
    <analysis id="transient" label="Impostor" class="com.example.faulty.Faults$ThrowingAnalysis"/>
  </extension>
  <extension point="org.optoboard.api.rules">
    <rule id="throwing" label="Throwing" class="com.example.faulty.Faults$ThrowingRule"/>
  </extension>
</plugin>
