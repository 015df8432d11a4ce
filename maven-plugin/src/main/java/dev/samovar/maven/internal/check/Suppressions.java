package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.util.Arrays;
import java.util.List;

/**
 * The POM's {@code <suppressedChecks>}: {@code check}, or {@code check:name} for one API, namespace
 * or permission.
 */
record Suppressions(List<String> entries) {
  void validate(Problems problems) {
    List<String> ids = Arrays.stream(Check.values()).map(Check::id).toList();
    for (String entry : entries) {
      String id = entry.split(":", 2)[0];
      if (!ids.contains(id)) {
        problems.error(
            "pom.xml",
            "<suppressedChecks> names \""
                + id
                + "\", which is not a check. "
                + Spelling.suggest(id, ids, "The checks are " + String.join(", ", ids) + "."));
      }
    }
  }

  boolean covers(Check check, String name) {
    String subject = check.id() + ":" + name.replaceFirst("^chrome\\.", "") + ".";
    return entries.stream()
        .anyMatch(
            entry ->
                entry.equals(check.id())
                    || subject.startsWith(entry.replace(":chrome.", ":") + "."));
  }
}
