<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <component>
      <role>org.eclipse.aether.repository.WorkspaceReader</role>
      <role-hint>ide</role-hint>
      <implementation>dev.samovar.tests.testkit.BuiltArtifacts</implementation>
    </component>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>attached-artifacts</role-hint>
      <implementation>dev.samovar.tests.testkit.AttachedArtifacts</implementation>
    </component>
  </components>
</component-set>
