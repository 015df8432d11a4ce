package dev.samovar.processor.service;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.service.Model.Datum;
import dev.samovar.processor.service.Model.Method;
import dev.samovar.processor.service.Model.Thrown;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Types;

/**
 * Writes the class that implements a service by sending its calls. Codecs are made in place, so a
 * bundle has only those of the methods that it calls.
 */
final class ClientWriter {
  private ClientWriter() {}

  static TypeSpec write(Model service, ClassName name, Types types) {
    TypeSpec.Builder client =
        TypeSpec.classBuilder(name)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addSuperinterface(service.type().asType())
            .addField(Library.ROUTE, "route", PRIVATE, FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Library.ROUTE, "route")
                    .addStatement("this.route = route")
                    .build());
    for (Method method : service.methods()) {
      client.addMethod(
          MethodSpec.overriding(method.element(), (DeclaredType) service.type().asType(), types)
              .addCode(body(service, method))
              .build());
    }
    service.exceptions().forEach(thrown -> client.addMethod(rebuilder(thrown)));
    return client.build();
  }

  private static CodeBlock body(Model service, Method method) {
    NameAllocator names = new NameAllocator();
    method.parameters().forEach(parameter -> names.newName(parameter.name()));
    String call = names.newName("call");
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement(
        "$1T $2L = new $1T(this.route, $3S, $4S, $5L)",
        Library.REQUEST,
        call,
        service.name(),
        method.name(),
        method.deadline());
    if (method.idempotent()) {
      code.addStatement("$L.idempotent()", call);
    }
    for (Model.Parameter parameter : method.parameters()) {
      String name = parameter.name();
      if (parameter instanceof Model.Argument argument) {
        code.addStatement("$1L.argument($2S, $3L, $2L)", call, name, argument.json().codec());
      } else if (parameter instanceof Model.Reports reports) {
        code.addStatement("$L.progress($L, $L)", call, reports.json().codec(), name);
      } else {
        code.addStatement("$L.cancellation($L)", call, name);
      }
    }
    code.addStatement("$L.send()", call);
    for (Thrown thrown : method.exceptions()) {
      code.beginControlFlow("if ($L.raised($S))", call, thrown.name())
          .addStatement("throw rebuild$L($L)", thrown.name(), call)
          .endControlFlow();
    }
    JsonType result = method.result();
    return result == null
        ? code.addStatement("$L.end()", call).build()
        : code.addStatement("return $L.result($L)", call, result.codec()).build();
  }

  private static MethodSpec rebuilder(Thrown thrown) {
    List<CodeBlock> values = new ArrayList<>();
    for (Datum datum : thrown.data()) {
      values.add(
          datum == null
              ? CodeBlock.of("null")
              : CodeBlock.of("call.data($S, $L)", datum.name(), datum.json().codec()));
    }
    return MethodSpec.methodBuilder("rebuild" + thrown.name())
        .addModifiers(PRIVATE, STATIC)
        .addParameter(Library.REQUEST, "call")
        .returns(ClassName.get(thrown.type()))
        .addStatement("return new $T($L)", thrown.type(), CodeBlock.join(values, ",$W"))
        .build();
  }
}
