<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <component>
      <role>org.eclipse.aether.repository.WorkspaceReader</role>
      <role-hint>ide</role-hint>
      <implementation>dev.samovar.tests.testkit.BuiltArtifacts</implementation>
    </component>
  </components>
</component-set>
