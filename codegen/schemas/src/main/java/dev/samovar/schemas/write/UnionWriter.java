package dev.samovar.schemas.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Shape.Scalar;
import dev.samovar.schemas.model.Slot;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the types whose values have one of several shapes. */
final class UnionWriter {
  private final Toolbox tools;

  UnionWriter(Toolbox tools) {
    this.tools = tools;
  }

  /** Writes a choice, with {@code ofX(value)}, {@code isX()} and {@code asX()} for each option. */
  TypeSpec.Builder choice(ClassName name, Shape.Choice choice) {
    TypeSpec.Builder spec =
        Toolbox.view(name).addJavadoc("A value that has one of several types.\n");
    Set<String> labels = new HashSet<>();
    for (Shape option : choice.parts()) {
      String label = tools.types.label(option);
      while (!labels.add(label)) {
        label += "_";
      }
      // ChromeObject has asJsValue() already.
      if (tools.api.resolve(option) != Scalar.ANY) {
        spec.addMethod(isOption(option, label)).addMethod(asOption(option, label));
      }
      spec.addMethod(
          MethodSpec.methodBuilder("of" + label)
              .addJavadoc("Returns one that holds the value.\n")
              .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
              .returns(name)
              .addParameter(tools.types.of(option), "value")
              .addStatement(
                  "return new $T($L)",
                  name,
                  tools.conversions.toJs(option, false, CodeBlock.of("value")))
              .build());
    }
    return spec;
  }

  private MethodSpec isOption(Shape option, String label) {
    return MethodSpec.methodBuilder("is" + label)
        .addJavadoc("Returns whether {@link #as$L()} applies.\n", label)
        .addModifiers(Modifier.PUBLIC)
        .returns(boolean.class)
        .addStatement("return $L", test(option, CodeBlock.of("js")))
        .build();
  }

  private MethodSpec asOption(Shape option, String label) {
    CodeBlock checked = CodeBlock.of("$T.expect(js, is$L(), $S)", Core.JS, label, label);
    return MethodSpec.methodBuilder("as" + label)
        .addJavadoc(
            "Returns the value.\n\n@throws IllegalStateException if it is of another type\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(tools.types.of(option))
        .addStatement("return $L", tools.conversions.fromJs(option, false, checked))
        .build();
  }

  private CodeBlock test(Shape declared, CodeBlock js) {
    Shape shape = tools.api.resolve(declared);
    Body body = tools.api.bodyOf(shape);
    if (shape == Scalar.ANY) {
      return CodeBlock.of("true");
    } else if (shape == Scalar.INT) {
      return CodeBlock.of("$T.isInt($L)", Core.JS, js);
    } else if (shape instanceof Shape.Choice choice) {
      return CodeBlock.of(
          "($L)",
          choice.parts().stream().map(it -> test(it, js)).collect(CodeBlock.joining(" || ")));
    }
    CodeBlock.Builder test = CodeBlock.builder().add("$T.is($L, $S)", Core.JS, js, tag(shape));
    if (body instanceof Body.Dictionary dictionary) {
      for (Slot field :
          dictionary.fields().stream().filter(it -> !it.optional()).limit(3).toList()) {
        test.add("$W&& $T.has($L, $S)", Core.JS, js, field.info().name());
      }
    }
    return test.build();
  }

  private String tag(Shape shape) {
    Body body = tools.api.bodyOf(shape);
    if (shape == Scalar.STRING || body instanceof Body.Enumeration) {
      return "String";
    } else if (shape instanceof Scalar) {
      return shape == Scalar.BOOLEAN ? "Boolean" : "Number";
    } else if (shape instanceof Shape.Web web) {
      return web.type().jsName();
    } else if (shape instanceof Shape.ListOf) {
      return "Array";
    }
    return body instanceof Body.Callback ? "Function" : "Object";
  }

  /** Writes the interface that a rule's conditions, or its actions, share. */
  TypeSpec.Builder family(Declaration type, Body.Family family) {
    ClassName name = tools.names.of(type.id());
    CodeBlock.Builder cases = CodeBlock.builder();
    for (Shape.Ref member : family.members()) {
      cases.addStatement("case $S -> $T.fromJs(js)", member.id(), tools.names.of(member.id()));
    }
    return TypeSpec.interfaceBuilder(name)
        .addSuperinterface(Core.CHROME_VALUE)
        .addMethod(
            Toolbox.fromJs(name)
                .beginControlFlow("if ($T.isMissing(js))", Core.JS)
                .addStatement("return null")
                .endControlFlow()
                .addCode(
                    "return switch ($1T.text($1T.get(js, $2S))) {\n$>", Core.JS, "instanceType")
                .addCode(cases.build())
                .addCode("// Newer than these bindings, but it can still go back to Chrome.\n")
                .addStatement("default -> () -> js")
                .addCode("$<};\n")
                .build());
  }
}
