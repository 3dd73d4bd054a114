<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="msn" label="MSN Workbench"/>
  <feature id="org.msn.feature" version="0.0.0"><category name="msn"/></feature>
</site>
