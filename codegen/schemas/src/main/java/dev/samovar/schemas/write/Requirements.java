package dev.samovar.schemas.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.samovar.schemas.model.Facts;
import dev.samovar.schemas.model.Info;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Says what a member needs: to the plugin as an annotation, and to people in words. */
final class Requirements {
  private Requirements() {}

  static AnnotationSpec annotation(Info info) {
    Facts facts = info.facts();
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(Core.CHROME_API).addMember("value", "$S", info.path());
    if (facts.since() > 0) {
      annotation.addMember("since", "$L", facts.since());
    }
    facts.permissions().forEach(it -> annotation.addMember("permissions", "$S", it));
    facts.manifestKeys().forEach(it -> annotation.addMember("manifestKeys", "$S", it));
    if (facts.contexts().containsAll(Facts.ALL_CONTEXTS)) {
      annotation.addMember("contexts", "{}");
    } else if (!facts.contexts().equals(Facts.DEFAULT.contexts())) {
      annotation.addMember(
          "contexts",
          "{$L}",
          facts.contexts().stream()
              .map(it -> CodeBlock.of("$T.$L", Core.CONTEXT, it))
              .collect(CodeBlock.joining(", ")));
    }
    facts.platforms().forEach(it -> annotation.addMember("platforms", "$S", it));
    if (!facts.channel().equals("stable")) {
      annotation.addMember("channel", "$S", facts.channel());
    }
    return annotation.build();
  }

  /**
   * Writes the calls that tell a {@code Member} why it may be absent, where that differs from what
   * it knows already.
   */
  static CodeBlock calls(Facts known, Facts facts) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!needs(facts).equals(needs(known))) {
      code.add("$Z.needs($S)", needs(facts));
    }
    if (!facts.contexts().equals(known.contexts())) {
      code.add("$Z.in($L)", contexts(facts));
    }
    if (facts.since() != known.since()) {
      code.add("$Z.since($L)", facts.since());
    }
    return code.build();
  }

  private static String needs(Facts facts) {
    return join(conditions(facts, name -> '"' + name + '"'), "and");
  }

  private static CodeBlock contexts(Facts facts) {
    List<String> names = new ArrayList<>(facts.contexts());
    if (names.containsAll(Facts.ALL_CONTEXTS)) {
      names = List.of("EVERYWHERE");
    } else if (names.containsAll(Facts.DEFAULT.contexts())) {
      names.removeAll(Facts.DEFAULT.contexts());
      names.add(0, "PRIVILEGED");
    }
    return names.stream()
        .map(name -> CodeBlock.of("$T.$L", Core.MEMBER, name))
        .collect(CodeBlock.joining(" | "));
  }

  /** Returns the sentences for Javadoc. */
  static String sentences(Facts facts, boolean withContexts) {
    List<String> sentences = new ArrayList<>();
    if (facts.since() > 0) {
      sentences.add("Since Chrome " + facts.since() + ".");
    }
    List<String> conditions = conditions(facts, Docs::code);
    if (!conditions.isEmpty()) {
      sentences.add("Needs " + join(conditions, "and") + ".");
    }
    if (withContexts) {
      List<String> contexts = facts.contexts().stream().map(Requirements::context).toList();
      sentences.add(
          facts.contexts().containsAll(Facts.ALL_CONTEXTS)
              ? "Works in every context."
              : "Works in " + join(contexts, "or") + ".");
    }
    return String.join(" ", sentences);
  }

  private static List<String> conditions(Facts facts, UnaryOperator<String> quote) {
    List<String> conditions = new ArrayList<>();
    if (!facts.permissions().isEmpty()) {
      conditions.add(
          "the " + join(facts.permissions().stream().map(quote).toList(), "or") + " permission");
    }
    if (!facts.manifestKeys().isEmpty()) {
      conditions.add(
          "the " + join(facts.manifestKeys().stream().map(quote).toList(), "or") + " manifest key");
    }
    if (!facts.platforms().isEmpty()) {
      conditions.add(join(facts.platforms().stream().map(Requirements::platform).toList(), "or"));
    }
    if (!facts.channel().equals("stable")) {
      conditions.add("Chrome's " + facts.channel() + " channel");
    }
    if (facts.policyInstalled()) {
      conditions.add("installation by policy");
    }
    if (!facts.userSwitch().isEmpty()) {
      conditions.add("the " + quote.apply(facts.userSwitch()) + " switch in chrome://extensions");
    }
    return conditions;
  }

  private static String context(String name) {
    return switch (name) {
      case "WORKER" -> "the service worker";
      case "PAGE" -> "an extension page";
      case "DEVTOOLS" -> "a DevTools page";
      case "OFFSCREEN" -> "an offscreen document";
      default -> "a content script";
    };
  }

  private static String platform(String name) {
    return switch (name) {
      case "chromeos" -> "ChromeOS";
      case "linux" -> "Linux";
      case "mac" -> "macOS";
      case "win" -> "Windows";
      case "desktop_android" -> "Android";
      default -> name;
    };
  }

  private static String join(List<String> items, String word) {
    int last = items.size() - 1;
    if (last < 1) {
      return String.join("", items);
    }
    return String.join(", ", items.subList(0, last)) + " " + word + " " + items.get(last);
  }
}
