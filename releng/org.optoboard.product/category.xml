<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.optoboard.feature"><category name="optoboard"/></feature>
  <category-def name="optoboard" label="OptoBoard"/>
</site>
