package dev.samovar.processor.json;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Getters;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;
import dev.samovar.codec.internal.UnionCodec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** Writes the class of one type's codec. */
final class CodecWriter {
  /** A constant holds 65,535 bytes, and a char takes up to three. */
  private static final int MAX_CONSTANT_CHARS = 20_000;

  /** What every JavaScript object inherits, so that a plain property access will not do. */
  private static final Set<String> INHERITED =
      Set.of(
          "__defineGetter__",
          "__defineSetter__",
          "__lookupGetter__",
          "__lookupSetter__",
          "__proto__",
          "constructor",
          "hasOwnProperty",
          "isPrototypeOf",
          "propertyIsEnumerable",
          "toLocaleString",
          "toString",
          "valueOf");

  private final TypeElement type;
  private final Declaration declaration;
  private final JsonValue schema;
  private final TypeName valueType;
  private final ClassName name;
  private final List<TypeVariableName> variables;
  private final TypeSpec.Builder codec;
  private final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder().addModifiers(PRIVATE);

  CodecWriter(TypeElement type, Declaration declaration, JsonValue schema) {
    this.type = type;
    this.declaration = declaration;
    this.schema = schema;
    this.valueType = TypeName.get(type.asType());
    this.name = JsonTypeNames.codecOf(type);
    this.variables = type.getTypeParameters().stream().map(TypeVariableName::get).toList();
    this.codec = TypeSpec.classBuilder(name);
  }

  static CodeBlock strings(Collection<String> values) {
    return values.stream()
        .map(value -> CodeBlock.of("$S", value))
        .collect(CodeBlock.joining(",$W"));
  }

  TypeSpec write() {
    header();
    if (declaration instanceof Declaration.OfEnum enumeration) {
      instance(enumeration.codec());
    } else if (declaration instanceof Declaration.OfUnion union) {
      List<String> names = union.variants().stream().map(Declaration.Variant::jsonName).toList();
      constructor.addStatement("super($S, $L)", union.tag(), strings(names));
      factory();
      union(union);
    } else {
      factory();
      record((Declaration.OfRecord) declaration);
    }
    return codec.addMethod(constructor.build()).build();
  }

  private void header() {
    if (JsonTypeNames.isPublic(type)) {
      codec.addModifiers(PUBLIC);
    }
    List<String> pieces = pieces(schema);
    codec
        .addModifiers(FINAL)
        .addOriginatingElement(type)
        .addTypeVariables(variables)
        .addJavadoc(
            "The codec of {@link $T}. Generated: edit that type instead.\n", ClassName.get(type))
        .addAnnotation(
            AnnotationSpec.builder(SchemaTemplate.class)
                .addMember("value", "{$L}", strings(pieces(declaration.template())))
                .build())
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember(
                    "value", "{$L}", strings(List.of("all", "deprecation", "removal", "NullAway")))
                .build())
        .addMethod(
            MethodSpec.methodBuilder("schema")
                .addJavadoc("Returns the JSON Schema (2020-12). It is in a bundle only if used.\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(JsonValue.class)
                .addStatement(
                    "return $T.parse($L)",
                    JsonValue.class,
                    pieces.size() == 1
                        ? strings(pieces)
                        : CodeBlock.of("$T.join(\"\", $L)", String.class, strings(pieces)))
                .build());
  }

  private static List<String> pieces(JsonValue json) {
    String text = json.toString();
    List<String> pieces = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = Math.min(text.length(), start + MAX_CONSTANT_CHARS);
      end += Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
      pieces.add(text.substring(start, end));
    }
    return pieces;
  }

  private void instance(CodeBlock value) {
    codec.addField(
        FieldSpec.builder(generic(Codec.class, valueType), "INSTANCE", PUBLIC, STATIC, FINAL)
            .addJavadoc("The codec.\n")
            .initializer(value)
            .build());
  }

  private void factory() {
    if (variables.isEmpty()) {
      instance(CodeBlock.of("new $T()", name));
      return;
    }
    MethodSpec.Builder of =
        MethodSpec.methodBuilder("of")
            .addJavadoc("Returns the codec, given one for each type argument.\n")
            .addModifiers(PUBLIC, STATIC)
            .addTypeVariables(variables)
            .returns(generic(Codec.class, valueType));
    List<CodeBlock> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      String field = Shapes.fieldFor(parameter);
      TypeName variable = TypeVariableName.get(parameter);
      of.addParameter(generic(Codec.class, variable), field);
      constructor.addParameter(generic(NodeCodec.class, variable), field);
      arguments.add(CodeBlock.of("$T.from($L)", NodeCodec.class, field));
    }
    codec.addMethod(
        of.addStatement("return new $T<>($L)", name, CodeBlock.join(arguments, ", ")).build());
  }

  private void record(Declaration.OfRecord record) {
    NameAllocator names = new NameAllocator();
    Stream.of("json", "trail", "mark").forEach(names::newName);
    type.getTypeParameters().forEach(parameter -> names.newName(Shapes.fieldFor(parameter)));
    MethodSpec.Builder read =
        override("readFields", valueType)
            .addParameter(Node.class, "json")
            .addParameter(Trail.class, "trail")
            .addStatement("int mark = trail.count()");
    MethodSpec.Builder write =
        override("writeFields", TypeName.VOID)
            .addParameter(valueType, "value")
            .addParameter(Node.class, "json")
            .addParameter(Trail.class, "trail");
    List<CodeBlock> locals = new ArrayList<>();
    List<String> jsonNames = new ArrayList<>();
    for (Declaration.Component component : record.components()) {
      String accessor = component.field().getSimpleName().toString();
      // In lower case, so that it cannot hide a class.
      String field =
          names.newName(Character.toLowerCase(accessor.charAt(0)) + accessor.substring(1));
      TypeName boxed = TypeName.get(component.field().asType()).box();
      codec.addField(generic(NodeCodec.class, boxed), field, PRIVATE, FINAL);
      constructor.addStatement("this.$L =$W$L", field, component.shape().codec());
      String jsonName = component.jsonName();
      // TeaVM takes any Java identifier, "€" too, for a JavaScript one.
      if (INHERITED.contains(jsonName) || !jsonName.matches("[\\w-]+")) {
        read.addStatement(
            "$T $L = this.$L.readField(json, $S, trail)", boxed, field, field, jsonName);
        write.addStatement(
            "this.$L.writeField(json, $S, value.$L(), trail)", field, jsonName, accessor);
      } else {
        read.addStatement(
                "$T $L = this.$L.read(json.field($S), trail)", boxed, field, field, jsonName)
            .addStatement("trail.at($S)", jsonName);
        write
            .addStatement(
                "json.field($S, this.$L.writeAny(value.$L(), trail))", jsonName, field, accessor)
            .addStatement("trail.at($S)", jsonName);
      }
      // Unboxed by hand, or another constructor that takes the boxes would be chosen.
      TypeMirror declared = component.field().asType();
      locals.add(
          declared.getKind().isPrimitive()
              ? CodeBlock.of("($T) $L", TypeName.get(declared), field)
              : CodeBlock.of("$L", field));
      jsonNames.add(jsonName);
    }
    if (record.strict()) {
      read.addStatement(
          "refuseUnknown(json, trail$L$L)", jsonNames.isEmpty() ? "" : ", ", strings(jsonNames));
    }
    CodeBlock made = CodeBlock.of("new $T($L)", valueType, CodeBlock.join(locals, ",$W"));
    if (!record.getters().isEmpty()) {
      made = CodeBlock.of("checkGetters($L, trail)", made);
      write.addStatement("checkGetters(value, trail)");
    }
    read.addStatement("return trail.count() == mark ? $L : null", made);
    codec
        .superclass(generic(RecordCodec.class, valueType))
        .addMethod(read.build())
        .addMethod(write.build());
    if (!record.getters().isEmpty()) {
      codec.addMethod(checkGetters(record.getters(), names));
    }
  }

  private MethodSpec checkGetters(List<Declaration.Getter> getters, NameAllocator names) {
    MethodSpec.Builder check =
        MethodSpec.methodBuilder("checkGetters")
            .addModifiers(PRIVATE)
            .returns(valueType)
            .addParameter(valueType, "value")
            .addParameter(Trail.class, "trail");
    for (Declaration.Getter getter : getters) {
      String field = names.newName(getter.method() + "Checks");
      codec.addField(generic(NodeCodec.class, ClassName.OBJECT), field, PRIVATE, FINAL);
      constructor.addStatement("this.$L =$W$L", field, getter.view());
      check.addStatement(
          "$T.check($S, () -> value.$L(), this.$L, trail)",
          Getters.class,
          getter.property(),
          getter.method(),
          field);
    }
    return check.addStatement("return value").build();
  }

  private void union(Declaration.OfUnion union) {
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      String field = Shapes.fieldFor(parameter);
      codec.addField(
          generic(NodeCodec.class, TypeVariableName.get(parameter)), field, PRIVATE, FINAL);
      constructor.addStatement("this.$L = $L", field, field);
    }
    MethodSpec.Builder indexOf = override("indexOf", TypeName.INT).addParameter(valueType, "value");
    MethodSpec.Builder codecAt =
        override("codecAt", generic(Codec.class, WildcardTypeName.subtypeOf(Object.class)))
            .addParameter(int.class, "index")
            .addCode("return switch (index) {\n$>");
    for (int i = 0; i < union.variants().size(); i++) {
      Declaration.Variant variant = union.variants().get(i);
      indexOf
          .beginControlFlow("if (value instanceof $T)", ClassName.get(variant.type()))
          .addStatement("return $L", i)
          .endControlFlow();
      String label = i == union.variants().size() - 1 ? "default" : "case " + i;
      codecAt.addStatement("$L -> $L", label, variant.codec());
    }
    indexOf.addStatement(
        "throw new $T($S)", IllegalStateException.class, "Recompile " + type.getSimpleName());
    codec
        .superclass(generic(UnionCodec.class, valueType))
        .addMethod(indexOf.build())
        .addMethod(codecAt.addCode("$<};\n").build());
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(result);
  }

  private static TypeName generic(Class<?> raw, TypeName argument) {
    return ParameterizedTypeName.get(ClassName.get(raw), argument);
  }
}
