package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks {@code content_security_policy}. */
final class SecurityPolicies {
  private static final Pattern OWN_SOURCE =
      Pattern.compile(
          "(?is)'(self|none|wasm-unsafe-eval)'|http://(localhost|127\\.0\\.0\\.1)(:.*)?");

  private record Directive(String name, List<String> values) {}

  private SecurityPolicies() {}

  static void validate(Report manifest) {
    check(manifest, "/content_security_policy/extension_pages", SecurityPolicies::pagesFault);
    check(manifest, "/content_security_policy/sandbox", SecurityPolicies::sandboxFault);
  }

  private static void check(
      Report manifest, String at, Function<List<Directive>, Optional<String>> rule) {
    manifest.eachString(
        (pointer, policy) -> {
          if (policy.contains(",") || !policy.matches("[ -~\\t\\f]*")) {
            manifest.error(
                pointer,
                "A policy cannot hold a comma, a line break or text beyond ASCII. Put \";\" between directives, and plain spaces between sources.");
          } else {
            rule.apply(parse(policy)).ifPresent(fault -> manifest.error(pointer, fault));
          }
        },
        at);
  }

  private static Optional<String> pagesFault(List<Directive> policy) {
    Optional<Directive> scripts =
        first(policy, "script-src").or(() -> first(policy, "default-src"));
    if (scripts.isEmpty()) {
      return Optional.of(
          "The policy has neither \"script-src\" nor \"default-src\". Add \"script-src 'self'\".");
    }
    return Stream.of(scripts, first(policy, "worker-src"), first(policy, "object-src"))
        .flatMap(Optional::stream)
        .flatMap(
            directive ->
                directive.values().stream()
                    .filter(source -> !OWN_SOURCE.matcher(source).matches())
                    .map(source -> foreignSource(directive.name(), source)))
        .findFirst();
  }

  private static String foreignSource(String directive, String source) {
    return "Manifest V3 runs only the extension's own code, so \""
        + directive
        + "\" cannot have "
        + source
        + (directive.equals("default-src")
            ? ". Add \"script-src 'self'\", so that it does not apply to scripts."
            : ". Keep to 'self', 'none', 'wasm-unsafe-eval' and http://localhost.");
  }

  private static Optional<String> sandboxFault(List<Directive> policy) {
    if (first(policy, "sandbox").isEmpty()) {
      return Optional.of(
          "The policy lacks the directive \"sandbox\". Start it with \"sandbox allow-scripts;\".");
    }
    return policy.stream()
        .filter(directive -> directive.name().equals("sandbox"))
        .flatMap(directive -> directive.values().stream())
        .filter("allow-same-origin"::equalsIgnoreCase)
        .map(token -> "\"" + token + "\" would undo the sandbox. Remove it.")
        .findFirst();
  }

  /** Browsers ignore a directive that is repeated. */
  private static Optional<Directive> first(List<Directive> policy, String name) {
    return policy.stream().filter(directive -> directive.name().equals(name)).findFirst();
  }

  private static List<Directive> parse(String policy) {
    return Stream.of(policy.split(";", -1))
        .map(directive -> List.of(directive.strip().split("\\s+", -1)))
        .map(
            words ->
                new Directive(
                    words.get(0).toLowerCase(Locale.ROOT), words.subList(1, words.size())))
        .toList();
  }
}
