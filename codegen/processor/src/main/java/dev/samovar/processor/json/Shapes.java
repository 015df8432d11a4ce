package dev.samovar.processor.json;

import static dev.samovar.processor.json.JsonTypeNames.describe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.EnumCodec;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.processor.json.Shape.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Works out the {@link Shape} of the types used in one record, union or method. */
final class Shapes {
  private final JsonTypes jsonTypes;
  private final Types types;
  private final Elements elements;

  /** The {@code @Json} type whose codec will hold the expressions, or some other user of them. */
  private final Element user;

  Shapes(JsonTypes jsonTypes, Element user) {
    this.jsonTypes = jsonTypes;
    this.types = jsonTypes.environment().getTypeUtils();
    this.elements = jsonTypes.environment().getElementUtils();
    this.user = user;
  }

  /** The generated codec's field for the codec of a type parameter. */
  static String fieldFor(Element typeParameter) {
    return "codecOf" + typeParameter.getSimpleName();
  }

  /**
   * Returns the shape of one use of a type.
   *
   * @param declared the annotations on the value's own declaration. Like those on the type, they
   *     hold for stored data too, so this set must never grow.
   * @param place every annotation that bears on the value. Those not among the above are waived for
   *     stored data.
   */
  Shape of(TypeMirror type, List<? extends AnnotationMirror> declared, Placement place)
      throws Refusal {
    Marks marks = new Marks(type, declared);
    return WaivableConstraints.addToEncoded(marked(type, marks, place), type, marks, place);
  }

  private Shape marked(TypeMirror type, Marks marks, Placement place) throws Refusal {
    Shape shape = Constraints.apply(unconstrained(type, marks, place), describe(type), marks);
    if (!marks.isNullable()) {
      return shape;
    }
    if (type.getKind().isPrimitive()) {
      throw new Refusal(
          "%s cannot be null. Use %s, or remove @Nullable.", describe(type), describe(boxed(type)));
    }
    if (shape.optional()) {
      throw new Refusal("JSON cannot tell a null Optional from an empty one. Remove @Nullable.");
    }
    return orNull("nullable", shape, shape.kind());
  }

  private Shape argument(DeclaredType type, int index, Placement place) throws Refusal {
    return of(type.getTypeArguments().get(index), List.of(), place.argument(index));
  }

  private static Shape orNull(String adapter, Shape shape, Kind kind) {
    CodeBlock codec = CodeBlock.of("$T.$L($L)", Adapters.class, adapter, shape.codec());
    return new Shape(codec, Templates.orNull(shape.template()), kind, true);
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  private Shape unconstrained(TypeMirror type, Marks marks, Placement place) throws Refusal {
    AnnotationMirror own = OwnCodecs.find(type, marks);
    if (own != null) {
      // A codec for a @Json type is taken to build on the generated one, which has the checks.
      if (type instanceof DeclaredType
          && JsonTypeNames.settings(JsonTypeNames.elementOf(type)) == null) {
        place.audit().includeType(JsonTypeNames.elementOf(type), Leftovers::withOwnCodec);
      }
      return new OwnCodecs(types, elements, user).shape(boxed(type), own);
    }
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.DECLARED) {
      return declared((DeclaredType) boxed(type), place);
    }
    if (type instanceof ArrayType array) {
      if (array.getComponentType().getKind() == TypeKind.BYTE) {
        return BuiltIns.BYTES;
      }
      throw new Refusal(
          "%s has no codec: the only supported array is byte[]. Use List<%s>.",
          describe(type), describe(boxed(array.getComponentType())));
    }
    if (type instanceof TypeVariable variable
        && user instanceof TypeElement owner
        && owner.getTypeParameters().contains(variable.asElement())) {
      return new Shape(
          CodeBlock.of("$L", fieldFor(variable.asElement())),
          Templates.parameter(owner.getTypeParameters().indexOf(variable.asElement())),
          Kind.OTHER);
    }
    throw new Refusal(
        "%s does not say which type to decode. Name one exact type in its place.", describe(type));
  }

  private Shape declared(DeclaredType type, Placement place) throws Refusal {
    TypeElement element = JsonTypeNames.elementOf(type);
    String name = element.getQualifiedName().toString();
    Shape builtIn = BuiltIns.named(name);
    if (builtIn != null) {
      return builtIn;
    }
    if (type.getTypeArguments().size() != element.getTypeParameters().size()) {
      throw new Refusal("%s is a raw type. Give it type arguments.", element.getSimpleName());
    }
    JsonTypeNames.requireVisible(element, user, elements);
    return switch (name) {
      case "java.util.List" -> collection("list", argument(type, 0, place), false);
      case "java.util.Set" -> collection("set", argument(type, 0, place), true);
      case "java.util.Map" -> map(type, place);
      case "java.util.Optional" -> optional(type, place);
      default ->
          element.getKind() == ElementKind.ENUM
              ? enumeration(element, place.audit())
              : generated(type, place);
    };
  }

  private static Shape collection(String factory, Shape element, boolean unique) {
    JsonValue.Builder schema = Templates.typed("array").put("items", element.template());
    if (unique) {
      schema.put("uniqueItems", true);
    }
    CodeBlock codec = CodeBlock.of("$T.$L($L)", Containers.class, factory, element.codec());
    return new Shape(codec, schema.build(), Kind.COLLECTION);
  }

  private Shape map(DeclaredType type, Placement place) throws Refusal {
    Shape key = argument(type, 0, place);
    if (!key.isText()) {
      throw new Refusal(
          "The keys of %s must be strings in JSON, and never null. Use String, an enum or UUID for"
              + " the key, or a List of records.",
          describe(type));
    }
    Shape value = argument(type, 1, place);
    JsonValue.Builder schema = Templates.typed("object");
    if (key.template().size() > 1) {
      schema.put("propertyNames", key.template());
    }
    return new Shape(
        CodeBlock.of("$T.map($L, $L)", Containers.class, key.codec(), value.codec()),
        schema.put("additionalProperties", value.template()).build(),
        Kind.MAP);
  }

  private Shape optional(DeclaredType type, Placement place) throws Refusal {
    WaivableConstraints.warnOfNotNullInOptional(place.argument(0));
    Shape content = argument(type, 0, place);
    if (content.optional()) {
      throw new Refusal(
          "JSON cannot tell an empty Optional from one with an absent value. Remove the inner"
              + " Optional or @Nullable.");
    }
    return orNull("optional", content, Kind.OPTIONAL);
  }

  /** Lists the constants by name, so that a reordered enum in another module does no harm. */
  static Shape enumeration(TypeElement type, ConstraintAudit audit) throws Refusal {
    audit.includeType(type, Leftovers::inEnum);
    Map<String, CodeBlock> constants = new LinkedHashMap<>();
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = JsonTypeNames.inJson(constant);
        CodeBlock value = CodeBlock.of("$T.$L", ClassName.get(type), constant.getSimpleName());
        if (constants.put(name, value) != null) {
          throw new Refusal(
              "Two constants of %s are called \"%s\" in JSON. Change a @Json.Name.",
              type.getSimpleName(), name);
        }
      }
    }
    if (constants.isEmpty()) {
      throw new Refusal(
          "%s has no constants, so no value is valid. Add one.", type.getSimpleName());
    }
    CodeBlock codec =
        CodeBlock.of(
            "new $T<>(new $T[] {$L},$W$L)",
            EnumCodec.class,
            ClassName.get(type),
            CodeBlock.join(constants.values(), ",$W"),
            CodecWriter.strings(constants.keySet()));
    JsonValue.Builder schema =
        Templates.typed("string").put("enum", Templates.strings(constants.keySet()));
    return new Shape(codec, Templates.described(schema.build(), type), Kind.TEXTUAL);
  }

  private Shape generated(DeclaredType type, Placement place) throws Refusal {
    Shape reference = reference(type, place);
    TypeName typeName = TypeName.get(type);
    CodeBlock codec;
    if (user.getKind() == ElementKind.RECORD && types.isSameType(type, user.asType())) {
      codec = CodeBlock.of("this");
    } else if (user.getKind() == ElementKind.RECORD
        && TypeGraph.leadsTo(type.asElement().asType(), user)) {
      codec = CodeBlock.of("$T.<$T>lazy(() -> $L)", Adapters.class, typeName, reference.codec());
    } else {
      // A cast, since NodeCodec.from would bring the adapter for users' codecs into the bundle.
      codec = CodeBlock.of("($T<$T>) $L", NodeCodec.class, typeName, reference.codec());
    }
    return new Shape(codec, reference.template(), Kind.OTHER);
  }

  /** Refers to another generated codec, in an expression of type {@code Codec}. */
  Shape reference(DeclaredType type, Placement place) throws Refusal {
    TypeElement element = JsonTypeNames.elementOf(type);
    requireCodec(type, element);
    List<CodeBlock> codecs = new ArrayList<>();
    List<JsonValue> templates = new ArrayList<>();
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      Shape argument = argument(type, i, place);
      codecs.add(argument.codec());
      templates.add(argument.template());
    }
    ClassName codec = JsonTypeNames.codecOf(element);
    return new Shape(
        codecs.isEmpty()
            ? CodeBlock.of("$T.INSTANCE", codec)
            : CodeBlock.of("$T.of($L)", codec, CodeBlock.join(codecs, ", ")),
        Templates.reference(element, templates),
        Kind.OTHER);
  }

  private void requireCodec(DeclaredType type, TypeElement element) throws Refusal {
    boolean annotated = JsonTypeNames.settings(element) != null;
    boolean source = jsonTypes.isSource(element);
    if (annotated && !source && jsonTypes.compiledTemplate(element) == null) {
      throw new Refusal(
          "%s has @Json but was compiled without its codec. Add samovar-processor to the annotation"
              + " processors of its module.",
          element.getSimpleName());
    }
    if (annotated) {
      return;
    }
    if (element.getKind() == ElementKind.RECORD || JsonTypeNames.isUnion(element)) {
      throw new Refusal(
          "%s has no codec. Annotate it with @Json%s.",
          element.getSimpleName(),
          source ? "" : " in its own module, or name your own codec here with @Json.With");
    }
    throw new Refusal(
        "%s has no codec. Use %s, or name your own codec with @Json.With.",
        describe(type), substituteFor(element));
  }

  private String substituteFor(TypeElement element) {
    for (String supported : List.of("Set", "Map", "Collection")) {
      TypeMirror parent = types.erasure(elements.getTypeElement("java.util." + supported).asType());
      if (types.isSubtype(types.erasure(element.asType()), parent)) {
        return supported.equals("Collection") ? "List" : supported;
      }
    }
    String name = element.getQualifiedName().toString();
    return switch (name) {
      case "java.lang.Object" -> "JsonValue for any JSON";
      case "java.net.URI", "java.net.URL" -> "a String with @Url";
      case "java.util.Date" -> "Instant";
      case "java.math.BigDecimal", "java.math.BigInteger" -> "long, double or String";
      case "java.util.OptionalInt", "java.util.OptionalLong", "java.util.OptionalDouble" ->
          "Optional";
      default ->
          name.startsWith("java.time.")
              ? "Instant or Duration"
              : "a @Json record or sealed interface";
    };
  }
}
