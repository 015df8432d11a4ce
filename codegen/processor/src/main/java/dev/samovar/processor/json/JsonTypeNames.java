package dev.samovar.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.samovar.codec.Json;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Which types get a codec, and what it and they are called. */
final class JsonTypeNames {
  private JsonTypeNames() {}

  /** Returns a type's own {@code @Json}, or that of the sealed interface it is part of. */
  static @Nullable Json settings(TypeElement type) {
    Json own = type.getAnnotation(Json.class);
    if (own != null || !(type.getKind() == ElementKind.RECORD || isUnion(type))) {
      return own;
    }
    for (TypeMirror parent : type.getInterfaces()) {
      TypeElement element = elementOf(parent);
      Json inherited = isUnion(element) ? settings(element) : null;
      if (inherited != null) {
        return inherited;
      }
    }
    return null;
  }

  static boolean isUnion(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  static TypeElement elementOf(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  static ClassName codecOf(TypeElement type) {
    ClassName name = ClassName.get(type);
    return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "Codec");
  }

  static String inJson(Element element) {
    Json.Name renamed = element.getAnnotation(Json.Name.class);
    return renamed == null ? element.getSimpleName().toString() : renamed.value();
  }

  static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  /** Refuses what generated code in the package of {@code user} could not name. */
  static void requireVisible(Element element, Element user, Elements elements) throws Refusal {
    boolean samePackage = elements.getPackageOf(element).equals(elements.getPackageOf(user));
    for (Element e = element;
        e != null && !(e instanceof PackageElement);
        e = e.getEnclosingElement()) {
      Set<Modifier> modifiers = e.getModifiers();
      if (samePackage
          ? modifiers.contains(Modifier.PRIVATE)
          : !modifiers.contains(Modifier.PUBLIC)) {
        throw new Refusal(
            "Generated code cannot reach %s. Make it %s.",
            e.getKind() == ElementKind.CONSTRUCTOR ? e : e.getSimpleName(),
            samePackage ? "package-private or public" : "public");
      }
    }
  }

  /** Names a type as its user wrote it: without packages or annotations. */
  static String describe(TypeMirror type) {
    return TypeName.get(type).withoutAnnotations().toString().replaceAll("\\b([a-z]\\w*\\.)+", "");
  }
}
