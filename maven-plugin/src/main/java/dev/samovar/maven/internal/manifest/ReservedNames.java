package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that Chrome will take the names of the extension's files. */
final class ReservedNames {
  /** Chrome deletes what it wrote into {@code _metadata} before it looks at the names. */
  private static final Pattern IN_USE =
      Pattern.compile(
          "(_locales|_platform_specific)/.*|_metadata/(generated_indexed_rulesets/.*|(verified_contents|computed_hashes)\\.json)");

  private ReservedNames() {}

  static void validate(ExtensionFiles files, Problems problems) {
    for (String path : files.all().keySet()) {
      String[] names = path.split("/", -1);
      if (path.startsWith("_") && !IN_USE.matcher(path).matches()) {
        problems.error(
            files.place(names[0]),
            "Chrome reserves top-level names that start with \"_\", and would not load the extension. Rename it.");
      }
      if (Stream.of(names).anyMatch(FilePaths.WINDOWS_DEVICE.asMatchPredicate())) {
        problems.warning(
            files.place(path),
            "Windows reserves this name for a device, so the extension cannot be unpacked there. Rename it.");
      }
    }
  }
}
