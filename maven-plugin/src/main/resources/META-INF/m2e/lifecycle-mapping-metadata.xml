<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells m2e, the Maven support of Eclipse and VS Code, which goals belong in its own builds. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>messages</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <execute>
          <!-- The run at import is what makes the generated folder a source folder. -->
          <runOnConfiguration>true</runOnConfiguration>
          <runOnIncremental>true</runOnIncremental>
        </execute>
      </action>
    </pluginExecution>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>build</goal>
          <goal>dev</goal>
          <goal>package</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
