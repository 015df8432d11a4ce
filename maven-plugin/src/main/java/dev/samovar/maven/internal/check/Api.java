package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.entry.Host;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;

/**
 * What a Chrome API, or the DOM, needs.
 *
 * @param name as shown in messages, such as {@code chrome.tabs.query}
 * @param hosts the names of the {@link Host}s that have it
 */
public record Api(
    String name,
    int since,
    List<String> permissions,
    List<String> manifestKeys,
    List<String> hosts) {
  static final String ANNOTATION = "dev.samovar.chrome.meta.ChromeApi";

  static Api of(AnnotationReader annotation) {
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

  static Api dom(String member) {
    List<String> hosts = Arrays.stream(Host.values()).filter(Host::hasDom).map(Host::name).toList();
    return new Api("The DOM (" + member + ")", 0, List.of(), List.of(), hosts);
  }

  private static List<String> list(
      AnnotationReader annotation, String element, Function<AnnotationValue, String> text) {
    AnnotationValue value = annotation.getValue(element);
    return value == null ? List.of() : value.getList().stream().map(text).toList();
  }
}
