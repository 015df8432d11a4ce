package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.compile.Script;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Adds the entry points' scripts and pages to the project's own files. */
record EntryFiles(BuildSettings settings, ExtensionFiles files, Problems problems) {
  void add(List<EntryPoint> entries, Map<EntryPoint, Script> scripts) throws IOException {
    for (EntryPoint entry : entries) {
      if (files.has(entry.script())) {
        problems.error(
            files.place(entry.script()),
            entry + " is compiled to " + entry.script() + " too. Rename this file.");
      }
      Script script = scripts.get(entry);
      // A script that failed to compile is not also reported as a missing file.
      files.put(entry.script(), script == null ? "" : code(script, entry));
    }
    Pages pages = new Pages(files, problems);
    for (EntryPoint entry : entries) {
      if (entry.hasPage()) {
        pages.add(entry, settings.project().name());
      }
    }
    pages.validate();
  }

  private String code(Script script, EntryPoint entry) throws IOException {
    return script.sourceMap().isEmpty()
        ? script.code()
        : script.code() + SourceMaps.comment(script.sourceMap(), entry, settings.places());
  }
}
