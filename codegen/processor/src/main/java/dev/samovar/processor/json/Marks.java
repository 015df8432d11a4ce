package dev.samovar.processor.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The annotations on one use of a type, each once, read by name so that none need be loadable. */
final class Marks {
  private final Map<String, AnnotationMirror> byText = new LinkedHashMap<>();

  /** Takes the declaration's annotations and the type's; one written once is often in both. */
  Marks(TypeMirror type, List<? extends AnnotationMirror> declared) {
    declared.forEach(this::add);
    type.getAnnotationMirrors().forEach(this::add);
    if (type instanceof ArrayType array) {
      // In "@Nullable byte[]" the annotation belongs to byte, but can only mean the array.
      array.getComponentType().getAnnotationMirrors().forEach(this::add);
    }
  }

  private void add(AnnotationMirror mark) {
    if (nameOf(mark).startsWith("jakarta.validation.") && nameOf(mark).endsWith(".List")) {
      list(mark, "value").forEach(repeated -> add((AnnotationMirror) repeated));
    } else {
      byText.putIfAbsent(mark.toString(), mark);
    }
  }

  Collection<AnnotationMirror> all() {
    return byText.values();
  }

  @Nullable AnnotationMirror find(String qualifiedName) {
    return all().stream().filter(m -> nameOf(m).equals(qualifiedName)).findFirst().orElse(null);
  }

  /** JSpecify's, or any other library's. */
  boolean isNullable() {
    return all().stream().anyMatch(Marks::isNullable);
  }

  static boolean isNullable(AnnotationMirror mark) {
    return simpleNameOf(mark).equals("Nullable");
  }

  /** Spells an annotation the same whether it comes from source or from a class file. */
  static String textOf(AnnotationMirror mark) {
    Map<String, String> attributes = new TreeMap<>();
    mark.getElementValues()
        .forEach((name, value) -> attributes.put(name.getSimpleName().toString(), textOf(value)));
    return nameOf(mark) + attributes;
  }

  private static String textOf(AnnotationValue attribute) {
    Object value = attribute.getValue();
    if (value instanceof List<?> list) {
      return list.stream().map(element -> textOf((AnnotationValue) element)).toList().toString();
    }
    return value instanceof AnnotationMirror nested ? textOf(nested) : String.valueOf(value);
  }

  static String nameOf(AnnotationMirror mark) {
    return ((TypeElement) mark.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  static String simpleNameOf(AnnotationMirror mark) {
    return mark.getAnnotationType().asElement().getSimpleName().toString();
  }

  /** Returns an attribute as written, or null if it was left at its default. */
  static @Nullable Object written(AnnotationMirror mark, String attribute) {
    for (var entry : mark.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  static Object value(AnnotationMirror mark, String attribute) {
    Object written = written(mark, attribute);
    if (written != null) {
      return written;
    }
    return ElementFilter.methodsIn(mark.getAnnotationType().asElement().getEnclosedElements())
        .stream()
        .filter(method -> method.getSimpleName().contentEquals(attribute))
        .findFirst()
        .map(ExecutableElement::getDefaultValue)
        .orElseThrow()
        .getValue();
  }

  static List<Object> list(AnnotationMirror mark, String attribute) {
    return ((List<?>) value(mark, attribute))
        .stream().map(element -> ((AnnotationValue) element).getValue()).toList();
  }
}
