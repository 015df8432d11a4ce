package dev.samovar.processor.service;

import com.palantir.javapoet.ClassName;
import dev.samovar.processor.json.ConstraintAudit;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.json.JsonTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What the readers of one service share: javac's model, and whether there has been an error. */
final class Site {
  final TypeElement service;
  final Elements elements;
  final Types types;
  final ConstraintAudit audit;

  private final ProcessingEnvironment environment;
  private final JsonTypes jsonTypes;
  private boolean failed;

  Site(TypeElement service, ProcessingEnvironment environment, JsonTypes jsonTypes) {
    this.service = service;
    this.environment = environment;
    this.jsonTypes = jsonTypes;
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
    audit = new ConstraintAudit(service, jsonTypes);
  }

  boolean hasFailed() {
    return failed;
  }

  /** Reports a compile error, whose text states the fix. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  void error(Element place, String format, Object... arguments) {
    failed = true;
    environment
        .getMessager()
        .printMessage(Diagnostic.Kind.ERROR, String.format(format, arguments), place);
  }

  boolean isSource(TypeElement type) {
    return jsonTypes.isSource(type);
  }

  /** Finds a codec, or reports why there is none. */
  Optional<JsonType> json(TypeMirror type, Element place) {
    return noteFailure(jsonTypes.resolve(type, place, audit));
  }

  /** As {@link #json}, for what a {@code Progress} parameter reports. */
  Optional<JsonType> jsonOfReports(TypeMirror reported, Element parameter) {
    return noteFailure(jsonTypes.resolveContent(reported, parameter, audit));
  }

  private Optional<JsonType> noteFailure(Optional<JsonType> json) {
    failed |= json.isEmpty();
    return json;
  }

  /** Returns whether generated code beside the service can name the element. */
  boolean canReach(Element element) {
    boolean samePackage = elements.getPackageOf(element).equals(elements.getPackageOf(service));
    Set<Modifier> modifiers = element.getModifiers();
    Element outer = Objects.requireNonNull(element.getEnclosingElement());
    return (samePackage
            ? !modifiers.contains(Modifier.PRIVATE)
            : modifiers.contains(Modifier.PUBLIC))
        && (outer instanceof PackageElement || canReach(outer));
  }

  /** Returns the values of an annotation, defaults included, or null if the element lacks it. */
  @Nullable Values annotation(Element element, ClassName name) {
    AnnotationMirror mark = find(element, name);
    if (mark == null) {
      return null;
    }
    Map<String, Object> values = new HashMap<>();
    elements
        .getElementValuesWithDefaults(mark)
        .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    return new Values(element, values);
  }

  static @Nullable AnnotationMirror find(Element element, ClassName name) {
    return element.getAnnotationMirrors().stream()
        .filter(mark -> is(mark.getAnnotationType(), name))
        .findFirst()
        .orElse(null);
  }

  static boolean is(TypeMirror type, ClassName name) {
    return type instanceof DeclaredType declared
        && ((TypeElement) declared.asElement())
            .getQualifiedName()
            .contentEquals(name.canonicalName());
  }

  /** The attributes of an annotation, and the element that bears it. */
  record Values(Element owner, Map<String, Object> values) {
    @Nullable Object get(String name) {
      return values.get(name);
    }

    /** Returns an array of strings or enum constants as text. */
    List<String> texts(String name) {
      return values.get(name) instanceof List<?> list
          ? list.stream().map(value -> ((AnnotationValue) value).getValue().toString()).toList()
          : List.of();
    }
  }
}
