package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.entry.Host;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;

/** Tells which methods stand for a Chrome API or need the DOM. */
final class ApiFinder {
  private static final String ANNOTATION = "dev.samovar.chrome.meta.ChromeApi";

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
    return Optional.ofNullable(method.getAnnotations().get(ANNOTATION)).map(ApiFinder::read);
  }

  static Optional<Api> dom(MethodReference caller, MethodReader target, CodeGraph graph) {
    // Samovar's libraries run everywhere, and look before they touch the DOM.
    if (caller.getClassName().startsWith("dev.samovar.")
        && !graph.isProject(caller.getClassName())) {
      return Optional.empty();
    }
    if (DOM.contains(target.getOwnerName() + "." + target.getName())) {
      return Optional.of(domMember(CodeGraph.shortName(target.getReference())));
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
        return Optional.of(domMember(name + " in " + CodeGraph.shortName(target.getReference())));
      }
    }
    return Optional.empty();
  }

  private static Api read(AnnotationReader annotation) {
    AnnotationValue since = annotation.getValue("since");
    List<String> hosts = list(annotation, "contexts", value -> value.getEnumValue().getFieldName());
    if (annotation.getValue("contexts") == null) {
      hosts = List.of("WORKER", "PAGE", "DEVTOOLS");
    } else if (hosts.isEmpty()) {
      hosts = List.of("WORKER", "PAGE", "DEVTOOLS", "OFFSCREEN", "CONTENT_SCRIPT");
    }
    return new Api(
        "chrome." + annotation.getValue("value").getString(),
        since == null ? 0 : since.getInt(),
        list(annotation, "permissions", AnnotationValue::getString),
        list(annotation, "manifestKeys", AnnotationValue::getString),
        hosts);
  }

  private static Api domMember(String member) {
    List<String> hosts = Arrays.stream(Host.values()).filter(Host::hasDom).map(Host::name).toList();
    return new Api("The DOM (" + member + ")", 0, List.of(), List.of(), hosts);
  }

  private static List<String> list(
      AnnotationReader annotation, String element, Function<AnnotationValue, String> text) {
    AnnotationValue value = annotation.getValue(element);
    return value == null ? List.of() : value.getList().stream().map(text).toList();
  }
}
