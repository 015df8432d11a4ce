package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds every validation annotation on a declaration and in the types that it names. */
final class Usages {
  private final JsonTypes jsonTypes;
  private final Map<Element, List<Usage>> known = new HashMap<>();

  Usages(JsonTypes jsonTypes) {
    this.jsonTypes = jsonTypes;
  }

  /** Returns each once, with repeated ones unpacked. A method's parameters are not included. */
  List<Usage> on(Element element) {
    return all(element).stream().filter(usage -> isValidation(usage.mark())).toList();
  }

  /** Whether the declaration says {@code @Nullable} at that path. */
  boolean isNullable(Element element, String path) {
    return all(element).stream()
        .anyMatch(usage -> usage.path().equals(path) && Marks.isNullable(usage.mark()));
  }

  /** Returns the type that a declaration is in, or the declaration itself if it is a type. */
  static TypeElement ownerOf(Element element) {
    return element instanceof TypeElement type
        ? type
        : ownerOf(Objects.requireNonNull(element.getEnclosingElement()));
  }

  /** Returns the type of a variable or of a method's result, as it was declared. */
  static TypeMirror valueTypeOf(Element element) {
    return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
  }

  private List<Usage> all(Element element) {
    return known.computeIfAbsent(element, this::find);
  }

  private List<Usage> find(Element element) {
    List<Usage> found = shownOn(element);
    if (!jsonTypes.isSource(ownerOf(element))) {
      found.addAll(jsonTypes.classFiles().typeAnnotationsOf(element));
    }
    List<Usage> distinct = new ArrayList<>();
    found.forEach(usage -> unpack(usage, distinct));
    return distinct;
  }

  /** Returns the annotations of any kind that javac shows on a declaration and in its types. */
  static List<Usage> shownOn(Element element) {
    List<Usage> found = new ArrayList<>();
    element.getAnnotationMirrors().forEach(mark -> found.add(new Usage(element, "", mark)));
    if (!(element instanceof TypeElement)) {
      walk(element, valueTypeOf(element), "", found);
    }
    List<TypeMirror> withoutValue = new ArrayList<>();
    if (element instanceof TypeElement type) {
      withoutValue.add(type.getSuperclass());
      withoutValue.addAll(type.getInterfaces());
    } else if (element instanceof ExecutableElement method) {
      withoutValue.add(method.getReceiverType());
      withoutValue.addAll(method.getThrownTypes());
    }
    if (element instanceof Parameterizable generic) {
      for (TypeParameterElement parameter : generic.getTypeParameters()) {
        for (AnnotationMirror mark : parameter.getAnnotationMirrors()) {
          found.add(new Usage(element, Usage.NO_VALUE, mark));
        }
        withoutValue.addAll(parameter.getBounds());
      }
    }
    withoutValue.forEach(type -> walk(element, type, Usage.NO_VALUE, found));
    return found;
  }

  private static void walk(
      Element element, @Nullable TypeMirror type, String path, List<Usage> found) {
    if (type == null) {
      return;
    }
    type.getAnnotationMirrors().forEach(mark -> found.add(new Usage(element, path, mark)));
    if (type instanceof ArrayType array) {
      // In "@Size byte[]" the annotation belongs to byte, but can only mean the array.
      walk(element, array.getComponentType(), path, found);
    } else if (type instanceof WildcardType wildcard) {
      walk(element, wildcard.getExtendsBound(), path + Usage.NO_VALUE, found);
      walk(element, wildcard.getSuperBound(), path + Usage.NO_VALUE, found);
    } else if (type instanceof DeclaredType declared) {
      walk(element, declared.getEnclosingType(), path, found);
      for (int i = 0; i < declared.getTypeArguments().size(); i++) {
        walk(element, declared.getTypeArguments().get(i), path + i + ";", found);
      }
    }
  }

  private void unpack(Usage usage, List<Usage> distinct) {
    String name = Marks.nameOf(usage.mark());
    if (isJakartas(name)
        && jsonTypes.environment().getElementUtils().getTypeElement(name) == null) {
      // Its attributes cannot be read. ClassFiles.missingFrom finds it, so that it is reported.
      return;
    }
    List<AnnotationMirror> repeated = repeatedIn(usage.mark());
    if (repeated.isEmpty() && distinct.stream().noneMatch(usage::repeats)) {
      distinct.add(usage);
    }
    repeated.forEach(mark -> unpack(new Usage(usage.element(), usage.path(), mark), distinct));
  }

  /** Returns the validation annotations in a container, such as {@code @Pattern.List}. */
  private static List<AnnotationMirror> repeatedIn(AnnotationMirror container) {
    return heldBy(container).stream().filter(Usages::isValidation).toList();
  }

  private static List<AnnotationMirror> heldBy(AnnotationMirror container) {
    List<AnnotationMirror> held = new ArrayList<>();
    if (Marks.written(container, "value") instanceof List<?> values
        && !Constraints.isConstraint(container)) {
      for (Object value : values) {
        if (((AnnotationValue) value).getValue() instanceof AnnotationMirror mark) {
          held.add(mark);
        }
      }
    }
    return held;
  }

  private static boolean isValidation(AnnotationMirror mark) {
    return isValidation(mark, new HashSet<>());
  }

  /** An annotation that only has constraints on it counts too: its author expects them to hold. */
  private static boolean isValidation(AnnotationMirror mark, Set<String> seen) {
    String name = Marks.nameOf(mark);
    if (isJakartas(name) || Constraints.isConstraint(mark)) {
      return true;
    }
    return !name.startsWith("java.")
        && seen.add(name)
        && mark.getAnnotationType().asElement().getAnnotationMirrors().stream()
            .anyMatch(meta -> isValidation(meta, seen));
  }

  /** Whether a class is of Jakarta Validation, under either of the names that it has had. */
  static boolean isJakartas(String className) {
    return className.startsWith("jakarta.validation.") || className.startsWith("javax.validation.");
  }
}
