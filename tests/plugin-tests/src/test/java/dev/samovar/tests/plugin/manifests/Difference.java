package dev.samovar.tests.plugin.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.maven.internal.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every way in which the build's verdict may differ from the browser's, each with its reason. */
enum Difference {
  /** The build stops at a file that is named but absent. The browser warns, and fails later. */
  ABSENT_FILE(Kind.STRICTER, "The extension has no file", "."),
  /** The same, where the browser does not look: it takes a folder for a file, and any redirect. */
  UNSEEN_ABSENT_FILE(
      Kind.STRICTER,
      "The extension has no file \"sub\"|rules\\.json:[\\d:]+ The extension has no file",
      ""),
  /** The same for a theme's file that is no image. The browser shows no warnings for a theme. */
  ABSENT_THEME_FILE(Kind.STRICTER, "(?s)has no file \"[^\"]*(?<!\\.png)\".*\"theme\":", ""),
  /** The browser keeps one of two keys that differ only in case, and the other message is lost. */
  LOST_MESSAGE(Kind.STRICTER, "Chrome ignores case", ""),
  /** Samovar builds Manifest V3 alone. */
  OTHER_MANIFEST_VERSION(Kind.STRICTER, "\"manifest_version\" must be 3", ""),
  /** This browser runs in English. One in the other language would refuse the extension. */
  EMPTY_IN_OTHER_LANGUAGE(Kind.STRICTER, "is empty in this locale", ""),
  /** The same, where the English translation has a message that the default locale lacks. */
  MISSING_IN_OTHER_LANGUAGE(
      Kind.STRICTER, "(?s)has no message.*_locales/en.*\"default_locale\": \"(?!en\"|en_US\")", ""),
  /** The browser skips a rule whose expression is too large, before it sees further faults. */
  FAULT_IN_SKIPPED_RULE(Kind.STRICTER, "^extension/rules\\.json", "exceeded the 2KB"),
  /** The build cannot know which browser its users have, or which shared modules. */
  DEPENDS_ON_BROWSER(Kind.LAXER, "", "requires \\w+ version|'import' extension is not installed"),
  /** These keys and permissions work on another system, so the build does not warn of them. */
  OTHER_SYSTEM(
      Kind.QUIETER, "", "not allowed for specified platform|'file_handlers'|file_system_provider");

  private enum Kind {
    /** The build fails, and the browser loads the extension. */
    STRICTER,
    /** The build passes, and the browser refuses the extension. */
    LAXER,
    /** The browser warns, and the build does not. */
    QUIETER
  }

  private final Kind kind;
  private final Pattern ours;
  private final Pattern theirs;

  /**
   * Takes two regular expressions. The first is sought in the build's error, which is followed by
   * the names of the files and by the manifest. The second is sought in what the browser said.
   */
  Difference(Kind kind, String ours, String theirs) {
    this.kind = kind;
    this.ours = Pattern.compile(ours);
    this.theirs = Pattern.compile(theirs);
  }

  /** Returns how the verdicts differ, unless they agree or a constant here explains it. */
  static Optional<String> unexplained(Trial trial, Judge.Verdict verdict) {
    List<Problem> errors = trial.errors();
    String said = String.join("\n", verdict.messages());
    if (!verdict.loads()) {
      return errors.isEmpty() && !explains(Kind.LAXER, "", said)
          ? Optional.of("Only the browser refuses it: " + said)
          : Optional.empty();
    }
    if (trial.problems().isEmpty()) {
      return verdict.messages().stream()
          .filter(warning -> !explains(Kind.QUIETER, "", warning))
          .map(warning -> "Only the browser warns: " + warning)
          .findFirst();
    }
    String context =
        "\n" + trial.output().keySet() + new String(trial.output().get("manifest.json"), UTF_8);
    return errors.stream()
        .filter(error -> !explains(Kind.STRICTER, error + context, said))
        .map(error -> "Only the build refuses it: " + error)
        .findFirst();
  }

  private static boolean explains(Kind kind, String ours, String theirs) {
    return Stream.of(values())
        .filter(difference -> difference.kind == kind)
        .anyMatch(each -> each.ours.matcher(ours).find() && each.theirs.matcher(theirs).find());
  }
}
