package dev.samovar.schemas.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Info;
import javax.lang.model.element.Modifier;

/** Writes an enum, with {@code UNRECOGNIZED} for what a newer Chrome adds. */
final class EnumWriter {
  private static final String UNRECOGNIZED = "UNRECOGNIZED";
  private static final TypeName SPELLING = JavaTypes.nullable(ClassName.get(String.class));

  private EnumWriter() {}

  static TypeSpec.Builder write(Toolbox tools, Declaration type, Body.Enumeration body) {
    ClassName name = tools.names.of(type.id());
    TypeSpec.Builder spec = TypeSpec.enumBuilder(name).addSuperinterface(Core.CHROME_VALUE);
    Identifiers names =
        Identifiers.constants(body.values().stream().map(Info::name).toList(), UNRECOGNIZED);
    for (Info value : body.values()) {
      Docs docs = tools.docs().about(value, "Chrome's " + Docs.code(value.name()) + ".");
      if (!value.facts().equals(type.info().facts())) {
        docs.facts(value, false);
      }
      TypeSpec.Builder constant =
          TypeSpec.anonymousClassBuilder("$S", value.name())
              .addJavadoc(docs.deprecation(value).build());
      if (value.deprecated()) {
        constant.addAnnotation(Deprecated.class);
      }
      spec.addEnumConstant(names.of(value.name()), constant.build());
    }
    return spec.addEnumConstant(
            UNRECOGNIZED,
            TypeSpec.anonymousClassBuilder("null")
                .addJavadoc("A value that is newer than these bindings. It cannot be sent.\n")
                .build())
        .addField(SPELLING, "value", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(SPELLING, "value")
                .addStatement("this.value = value")
                .build())
        .addMethod(fromJs(name))
        .addMethod(
            MethodSpec.methodBuilder("value")
                .addJavadoc("Returns Chrome's spelling, or null for {@link #UNRECOGNIZED}.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(SPELLING)
                .addStatement("return value")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("toJs")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Toolbox.NULLABLE_JS)
                .addStatement("return $T.constant($S, value)", Core.JS, name.simpleName())
                .build());
  }

  private static MethodSpec fromJs(ClassName name) {
    return Toolbox.fromJs(name)
        .addStatement("String text = $T.string(js)", Core.JS)
        .beginControlFlow("if (text == null)")
        .addStatement("return null")
        .endControlFlow()
        .beginControlFlow("for ($T constant : values())", name)
        .beginControlFlow("if (text.equals(constant.value))")
        .addStatement("return constant")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return $L", UNRECOGNIZED)
        .build();
  }
}
