package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Looks at what a type inherits from. */
public final class Supertypes {
  private Supertypes() {}

  /** Returns a type and all above it, the type first, without the JDK's. */
  public static List<TypeElement> lineage(TypeElement type) {
    Set<TypeElement> lineage = new LinkedHashSet<>();
    collect(type, lineage);
    return List.copyOf(lineage);
  }

  private static void collect(TypeElement type, Set<TypeElement> lineage) {
    if (type.getQualifiedName().toString().startsWith("java.") || !lineage.add(type)) {
      return;
    }
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    parents.add(type.getSuperclass());
    for (TypeMirror parent : parents) {
      if (parent.getKind() == TypeKind.DECLARED) {
        collect(JsonTypeNames.elementOf(parent), lineage);
      }
    }
  }

  /** Returns which of a type's arguments is the given argument of its ancestor, or -1 for none. */
  static int argumentFor(DeclaredType type, Element ancestor, int index, Types types) {
    TypeElement element = JsonTypeNames.elementOf(type);
    List<? extends Element> inherited = ((TypeElement) ancestor).getTypeParameters();
    if (type.getTypeArguments().isEmpty()
        || index >= inherited.size()
        || !types.isSubtype(types.erasure(type), types.erasure(ancestor.asType()))) {
      return -1;
    }
    TypeMirror passed = types.asMemberOf((DeclaredType) element.asType(), inherited.get(index));
    Element parameter = types.asElement(passed);
    return parameter == null ? -1 : element.getTypeParameters().indexOf(parameter);
  }
}
