package dev.samovar.processor.service;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.service.Model.Access;
import dev.samovar.processor.service.Model.Datum;
import dev.samovar.processor.service.Model.Method;
import dev.samovar.processor.service.Model.Thrown;
import java.util.ArrayList;
import java.util.List;

/** Writes the class that checks each call and hands it to a service's implementation. */
final class ServerWriter {
  private ServerWriter() {}

  static TypeSpec write(Model service, ClassName name) {
    ClassName type = ClassName.get(service.type());
    NameAllocator names = new NameAllocator();
    service.methods().stream()
        .flatMap(method -> method.parameters().stream())
        .map(Model.Parameter::name)
        .distinct()
        .forEach(names::newName);
    String call = names.newName("call");
    String caught = names.newName("thrown");
    MethodSpec.Builder dispatch =
        MethodSpec.methodBuilder("dispatch")
            .addAnnotation(Override.class)
            .addModifiers(PROTECTED)
            .addParameter(Library.INCOMING, call)
            .addException(Exception.class);
    for (Method method : service.methods()) {
      dispatch
          .beginControlFlow(
              "if ($1L.is($2S) && $1L.admit($3L))",
              call,
              method.name(),
              open(call, method.access()))
          .addCode(handle(call, caught, method))
          .endControlFlow();
    }
    return TypeSpec.classBuilder(name)
        .addModifiers(PRIVATE, STATIC, FINAL)
        .superclass(Library.DISPATCHER)
        .addField(type, "service", PRIVATE, FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(type, "service")
                .addStatement("super($S)", service.name())
                .addStatement("this.service = service")
                .build())
        .addMethod(dispatch.build())
        .addMethods(service.exceptions().stream().map(ServerWriter::dataOf).toList())
        .build();
  }

  private static CodeBlock open(String call, Access access) {
    List<CodeBlock> tests = new ArrayList<>();
    if (access.contentScripts()) {
      tests.add(CodeBlock.of("$L.isFromContentScript()", call));
    }
    if (!access.extensions().isEmpty()) {
      tests.add(listed("isExtension", call, access.extensions()));
    }
    if (!access.origins().isEmpty()) {
      tests.add(listed("isOrigin", call, access.origins()));
    }
    return tests.isEmpty() ? CodeBlock.of("false") : CodeBlock.join(tests, "$W|| ");
  }

  private static CodeBlock listed(String test, String call, List<String> names) {
    CodeBlock list =
        names.stream().map(n -> CodeBlock.of("$S", n)).collect(CodeBlock.joining(", "));
    return CodeBlock.of("$T.$L($L.link(), $L)", Library.OUTSIDE, test, call, list);
  }

  private static CodeBlock handle(String call, String caught, Method method) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<CodeBlock> values = new ArrayList<>();
    for (Model.Parameter parameter : method.parameters()) {
      if (parameter instanceof Model.Argument argument) {
        code.addStatement(
            "$1T $2L = $3L.argument($2S, $4L)",
            TypeName.get(argument.type()).box(),
            argument.name(),
            call,
            argument.json().codec());
        values.add(CodeBlock.of("$L", argument.name()));
      } else if (parameter instanceof Model.Reports reports) {
        values.add(CodeBlock.of("$L.progress($L)", call, reports.json().codec()));
      } else {
        values.add(CodeBlock.of("$L.cancellation()", call));
      }
    }
    code.beginControlFlow("if ($L.start($L))", call, method.deadline());
    if (!method.exceptions().isEmpty()) {
      code.beginControlFlow("try");
    }
    CodeBlock invocation =
        CodeBlock.of("this.service.$L($L)", method.name(), CodeBlock.join(values, ", "));
    JsonType result = method.result();
    if (result == null) {
      code.addStatement(invocation).addStatement("$L.reply()", call);
    } else {
      code.addStatement("$L.reply($L, $L)", call, result.codec(), invocation);
    }
    for (Thrown thrown : method.exceptions()) {
      code.nextControlFlow("catch ($T $L)", thrown.type(), caught)
          .addStatement("$L.raise($S, dataOf($L))", call, thrown.name(), caught);
    }
    if (!method.exceptions().isEmpty()) {
      code.endControlFlow();
    }
    return code.endControlFlow().build();
  }

  private static MethodSpec dataOf(Thrown thrown) {
    CodeBlock.Builder data = CodeBlock.builder().add("new $T()", Library.FIELDS);
    for (Datum datum : thrown.data()) {
      if (datum != null) {
        data.add(
            "\n.write($S, $L, thrown.$L)", datum.name(), datum.json().codec(), datum.accessor());
      }
    }
    return MethodSpec.methodBuilder("dataOf")
        .addModifiers(PRIVATE, STATIC)
        .addParameter(ClassName.get(thrown.type()), "thrown")
        .returns(Library.FIELDS)
        .addStatement("return $L", data.build())
        .build();
  }
}
