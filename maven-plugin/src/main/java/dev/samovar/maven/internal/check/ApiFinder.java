package dev.samovar.maven.internal.check;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teavm.model.AnnotationReader;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;

/** Tells which methods stand for a Chrome API or need the DOM. */
final class ApiFinder {
  /** The ways into the DOM. TeaVM's others, such as {@code HTMLDocument.current}, call these. */
  private static final Set<String> DOM =
      Set.of(
          "org.teavm.jso.browser.Window.current",
          "org.teavm.jso.browser.Window.alert",
          "org.teavm.jso.browser.Window.confirm",
          "org.teavm.jso.browser.Window.prompt",
          "org.teavm.jso.dom.xml.DOMParser.<init>",
          "org.teavm.jso.dom.xml.DOMParser.create",
          "dev.samovar.entry.Scripts.load");

  private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"|//.*|/\\*(?s:.*?)\\*/");
  private static final Pattern GLOBAL =
      Pattern.compile("(?<![\\w$.])(window|document|localStorage|sessionStorage)\\.");

  private ApiFinder() {}

  static Optional<Api> declaredBy(MethodReader method) {
    return Optional.ofNullable(method.getAnnotations().get(Api.ANNOTATION)).map(Api::of);
  }

  static Optional<Api> dom(MethodReference caller, MethodReader target, CodeGraph graph) {
    // Samovar's libraries run everywhere, and look before they touch the DOM.
    if (caller.getClassName().startsWith("dev.samovar.")
        && !graph.isProject(caller.getClassName())) {
      return Optional.empty();
    }
    if (DOM.contains(target.getOwnerName() + "." + target.getName())) {
      return Optional.of(Api.dom(CodeGraph.shortName(target.getReference())));
    }
    AnnotationReader body = target.getAnnotations().get("org.teavm.jso.JSBody");
    if (body == null || !graph.isProject(target.getOwnerName())) {
      return Optional.empty();
    }
    String script = QUOTED.matcher(body.getValue("script").getString()).replaceAll("");
    Matcher global = GLOBAL.matcher(script);
    while (global.find()) {
      String name = global.group(1);
      boolean isParameter =
          body.getValue("params") != null
              && body.getValue("params").getList().stream()
                  .anyMatch(value -> value.getString().equals(name));
      // Any mention other than a member access declares the name or tests for it.
      if (!isParameter
          && !Pattern.compile("\\b" + name + "\\b(?!\\.)|\\btypeof\\b|\\btry\\b")
              .matcher(script)
              .find()) {
        return Optional.of(Api.dom(name + " in " + CodeGraph.shortName(target.getReference())));
      }
    }
    return Optional.empty();
  }
}
