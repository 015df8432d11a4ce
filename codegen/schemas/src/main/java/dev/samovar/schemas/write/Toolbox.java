package dev.samovar.schemas.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.pass.ClassNames;
import dev.samovar.schemas.pass.Directions;
import dev.samovar.schemas.refresh.Prose;
import javax.lang.model.element.Modifier;

/** What every writer works with, and the pieces that several kinds of class share. */
final class Toolbox {
  static final TypeName NULLABLE_JS = JavaTypes.nullable(Core.JS_OBJECT);

  final Api api;
  final ClassNames names;
  final Directions directions;
  final JavaTypes types;
  final Conversions conversions;
  final Overloads overloads;
  private final Prose prose;

  Toolbox(Api api, ClassNames names, Prose prose) {
    this.api = api;
    this.names = names;
    this.prose = prose;
    this.directions = new Directions(api);
    this.types = new JavaTypes(api, names);
    this.conversions = new Conversions(api, types, directions);
    this.overloads = new Overloads(api, types, directions);
  }

  Docs docs() {
    return new Docs(prose);
  }

  /** Starts a public method that stands for something in the schema. */
  static MethodSpec.Builder method(String name, Info info) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC);
    return info.deprecated() ? method.addAnnotation(Deprecated.class) : method;
  }

  /** Starts {@code fromJs}, which reads a missing value as null. */
  static MethodSpec.Builder fromJs(TypeName type) {
    return MethodSpec.methodBuilder("fromJs")
        .addJavadoc("Reads a JavaScript value, or returns null if there is none.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(JavaTypes.nullable(type))
        .addParameter(NULLABLE_JS, "js");
  }

  /** Starts a view of a JavaScript value that has no type parameter. */
  static TypeSpec.Builder view(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.FINAL)
        .superclass(Core.CHROME_OBJECT)
        .addMethod(viewConstructor().build())
        .addMethod(
            fromJs(name)
                .addStatement("return $T.isMissing(js) ? null : new $T(js)", Core.JS, name)
                .build());
  }

  /** Starts the class of a dictionary or handle. */
  TypeSpec.Builder view(Declaration type) {
    ClassName name = names.of(type.id());
    if (!type.isGeneric()) {
      return view(name);
    }
    TypeSpec.Builder view =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.FINAL)
            .addTypeVariable(JavaTypes.T)
            .superclass(Core.CHROME_OBJECT);
    MethodSpec.Builder constructor = viewConstructor();
    MethodSpec.Builder fromJs = fromJs(types.self(type)).addTypeVariable(JavaTypes.T);
    String arguments = "js";
    if (conversions.hasReader(type)) {
      TypeName reader = ParameterizedTypeName.get(Core.READER, JavaTypes.T);
      view.addField(reader, "reader", Modifier.PRIVATE, Modifier.FINAL);
      constructor.addParameter(reader, "reader").addStatement("this.reader = reader");
      fromJs.addParameter(reader, "reader").addJavadoc("\n@hidden\n");
      arguments = "js, reader";
    }
    fromJs.addStatement("return $T.isMissing(js) ? null : new $T<>($L)", Core.JS, name, arguments);
    return view.addMethod(constructor.build()).addMethod(fromJs.build());
  }

  private static MethodSpec.Builder viewConstructor() {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PRIVATE)
        .addParameter(NULLABLE_JS, "js")
        .addStatement("super(js)");
  }
}
