package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Follows a type into its arguments, components and permitted subtypes. */
final class TypeGraph {
  private final Set<Element> seen = new HashSet<>();
  private final Predicate<TypeMirror> wanted;
  private final boolean intoUnions;

  private TypeGraph(Predicate<TypeMirror> wanted, boolean intoUnions) {
    this.wanted = wanted;
    this.intoUnions = intoUnions;
  }

  static boolean isResolved(TypeMirror type) {
    return !new TypeGraph(TypeGraph::isUnresolved, true).finds(type);
  }

  /**
   * Whether making the codec of {@code from} needs that of {@code to}. Unions fetch theirs late.
   */
  static boolean leadsTo(TypeMirror from, Element to) {
    return new TypeGraph(type -> type instanceof DeclaredType d && d.asElement().equals(to), false)
        .finds(from);
  }

  private static boolean isUnresolved(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR || hasUnresolved(type.getAnnotationMirrors())) {
      return true;
    }
    return type instanceof DeclaredType declared
        && (hasUnresolved(declared.asElement().getAnnotationMirrors())
            || (declared.asElement().getKind() == ElementKind.RECORD
                && Supertypes.lineage(JsonTypeNames.elementOf(type)).stream()
                    .anyMatch(TypeGraph::hasUnresolvedParts)));
  }

  /** A record's constraints are on its fields and methods, and on those of its interfaces. */
  private static boolean hasUnresolvedParts(TypeElement type) {
    return type.getInterfaces().stream().anyMatch(parent -> parent.getKind() == TypeKind.ERROR)
        || type.getEnclosedElements().stream()
            .filter(member -> !(member instanceof TypeElement))
            .filter(member -> !member.getModifiers().contains(Modifier.STATIC))
            .flatMap(TypeGraph::marksOn)
            .anyMatch(mark -> mattersToCodec(mark) && hasUnresolved(List.of(mark)));
  }

  private static Stream<AnnotationMirror> marksOn(Element member) {
    Stream<AnnotationMirror> own = Usages.shownOn(member).stream().map(Usage::mark);
    return member instanceof ExecutableElement method
        ? Stream.concat(own, method.getParameters().stream().flatMap(TypeGraph::marksOn))
        : own;
  }

  private static boolean mattersToCodec(AnnotationMirror mark) {
    String name = Marks.nameOf(mark);
    return Usages.isJakartas(name) || name.startsWith("dev.samovar.");
  }

  /** Javac gives this text for a class or a constant that it cannot find. */
  private static boolean hasUnresolved(List<? extends AnnotationMirror> marks) {
    return marks.stream()
        .flatMap(mark -> mark.getElementValues().values().stream())
        .anyMatch(
            value -> "<error>".equals(value.getValue()) && !value.toString().startsWith("\""));
  }

  /** Returns the fields behind a record's components; they hold the constraints. */
  static List<VariableElement> fieldsOf(Element type) {
    if (type.getKind() != ElementKind.RECORD) {
      return List.of();
    }
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  private boolean finds(TypeMirror type) {
    if (wanted.test(type)) {
      return true;
    }
    if (type instanceof ArrayType array) {
      return finds(array.getComponentType());
    }
    if (!(type instanceof DeclaredType declared)) {
      return false;
    }
    List<TypeMirror> next = new ArrayList<>(declared.getTypeArguments());
    TypeElement element = JsonTypeNames.elementOf(type);
    if (seen.add(element) && JsonTypeNames.settings(element) != null) {
      fieldsOf(element).forEach(field -> next.add(field.asType()));
      if (intoUnions) {
        next.addAll(element.getPermittedSubclasses());
      }
    }
    return next.stream().anyMatch(this::finds);
  }
}
