package dev.samovar.maven.internal.manifest;

import java.util.Optional;

/**
 * Finds the files that a JSON file names. One that is absent is an error, also where Chrome would
 * load the extension and fail only when the file is needed.
 */
record NamedFiles(Report report, ExtensionFiles files) {
  /** Returns the file named by the plain path at a pointer, or reports why there is none. */
  Optional<String> atPath(String pointer) {
    return find(pointer, FilePaths.ofPath(report.at(pointer).asString()));
  }

  /** Returns the file named by the URL at a pointer, or reports why there is none. */
  Optional<String> atUrl(String pointer) {
    return find(pointer, FilePaths.ofUrl(report.at(pointer).asString()));
  }

  private Optional<String> find(String pointer, Optional<String> path) {
    if (path.isEmpty()) {
      report.error(pointer, FilePaths.invalid(report.at(pointer).asString()));
    }
    return path.flatMap(file -> files.require(file, report.json().place(pointer)));
  }
}
