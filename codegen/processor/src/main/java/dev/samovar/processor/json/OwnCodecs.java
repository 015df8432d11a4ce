package dev.samovar.processor.json;

import static dev.samovar.processor.json.JsonTypeNames.describe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.samovar.codec.Codec;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.internal.Adapters;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Json.With}. */
final class OwnCodecs {
  private static final String WITH = Json.With.class.getCanonicalName();

  private final Types types;
  private final Elements elements;
  private final Element user;

  OwnCodecs(Types types, Elements elements, Element user) {
    this.types = types;
    this.elements = elements;
    this.user = user;
  }

  /** Returns the annotation on this use of a type, or else the one on its class. */
  static @Nullable AnnotationMirror find(TypeMirror type, Marks marks) {
    AnnotationMirror here = marks.find(WITH);
    return here == null && type instanceof DeclaredType declared
        ? new Marks(type, declared.asElement().getAnnotationMirrors()).find(WITH)
        : here;
  }

  Shape shape(TypeMirror type, AnnotationMirror with) throws Refusal {
    // Late, because the user's codec may be built from the one being generated.
    CodeBlock codec =
        CodeBlock.of(
            "$T.<$T>lazy(() -> $L)", Adapters.class, TypeName.get(type), instance(type, with));
    return new Shape(codec, schema((String) Marks.value(with, "schema")), Shape.Kind.OWN_CODEC);
  }

  private CodeBlock instance(TypeMirror type, AnnotationMirror with) throws Refusal {
    TypeMirror wanted = types.getDeclaredType(elements.getTypeElement(Codec.class.getName()), type);
    Object value = Marks.value(with, "value");
    if (!(value instanceof DeclaredType declared)) {
      throw new Refusal("@Json.With needs a class, not %s. Name your codec's class.", value);
    }
    TypeElement holder = JsonTypeNames.elementOf(declared);
    for (VariableElement field : ElementFilter.fieldsIn(holder.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals("INSTANCE")
          && field.getModifiers().contains(Modifier.STATIC)
          && types.isSubtype(field.asType(), wanted)) {
        JsonTypeNames.requireVisible(field, user, elements);
        return CodeBlock.of("$T.INSTANCE", ClassName.get(holder));
      }
    }
    boolean instantiable =
        !holder.getModifiers().contains(Modifier.ABSTRACT)
            && (!holder.getNestingKind().isNested()
                || holder.getModifiers().contains(Modifier.STATIC));
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(holder.getEnclosedElements())) {
      if (instantiable
          && constructor.getParameters().isEmpty()
          && constructor.getThrownTypes().isEmpty()
          && types.isSubtype(holder.asType(), wanted)) {
        JsonTypeNames.requireVisible(constructor, user, elements);
        return CodeBlock.of("new $T()", ClassName.get(holder));
      }
    }
    throw new Refusal(
        "%s gives no Codec<%s>. Add a static field INSTANCE of that type, or make it a static class"
            + " that implements it and has a constructor without parameters.",
        holder.getSimpleName(), describe(type));
  }

  private static JsonValue schema(String text) throws Refusal {
    try {
      JsonValue schema = JsonValue.parse(text);
      if (schema.isObject() && !schema.toString().contains("\"$ref\":")) {
        return schema;
      }
    } catch (ValidationException e) {
      throw new Refusal(
          "The schema of @Json.With is %s. Correct it.", String.valueOf(e.getMessage()));
    }
    throw new Refusal("The schema of @Json.With must be an object with no $ref. Write it in full.");
  }
}
