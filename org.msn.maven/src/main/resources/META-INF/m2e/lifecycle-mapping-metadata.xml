<?xml version="1.0" encoding="UTF-8"?>
<!-- What Eclipse's Maven support does with each goal. The workbench checks and computes models itself. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter><goals><goal>generate</goal></goals></pluginExecutionFilter>
      <action><execute><runOnIncremental>true</runOnIncremental><runOnConfiguration>true</runOnConfiguration></execute></action>
    </pluginExecution>
    <pluginExecution>
      <pluginExecutionFilter><goals><goal>check</goal><goal>run</goal><goal>help</goal></goals></pluginExecutionFilter>
      <action><ignore/></action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
