package dev.samovar.schemas.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the interface of a listener, or of a function that Chrome hands to one. */
final class CallbackWriter {
  private final Toolbox tools;
  private final Declaration type;
  private final Signature signature;
  private final Identifiers parameters;
  private final String name;
  private final boolean calledByJava;

  CallbackWriter(Toolbox tools, Declaration type, Body.Callback body) {
    this.tools = tools;
    this.type = type;
    this.signature = body.signature();
    this.parameters = Identifiers.parameters(signature.parameters());
    this.name = methodName(body);
    this.calledByJava = tools.directions.isReceived(type.id());
  }

  static String methodName(Body.Callback body) {
    return Identifiers.methods(List.of(body.method()), List.of()).of(body.method());
  }

  TypeSpec.Builder write() {
    TypeSpec.Builder spec =
        TypeSpec.interfaceBuilder(tools.names.of(type.id()))
            .addAnnotation(FunctionalInterface.class)
            .addTypeVariables(type.isGeneric() ? List.of(JavaTypes.T) : List.of());
    List<Slot> all = signature.parameters();
    if (calledByJava) {
      spec.addMethod(
          method(all, "Calls Chrome's function.").addModifiers(Modifier.ABSTRACT).build());
      for (int count = all.size() - 1; count >= 0 && all.get(count).optional(); count--) {
        spec.addMethod(shorter(all.subList(0, count)));
      }
      return spec;
    }
    boolean synchronous = signature.returns() != null && signature.later() == null;
    if (synchronous) {
      spec.addSuperinterface(Core.SYNCHRONOUS);
    }
    String summary = "Called by Chrome. It " + (synchronous ? "cannot" : "may") + " await.";
    return spec.addMethod(
        method(all, summary).addModifiers(Modifier.ABSTRACT).addException(Exception.class).build());
  }

  private MethodSpec shorter(List<Slot> given) {
    String arguments =
        signature.parameters().stream()
            .map(it -> given.contains(it) ? parameters.of(it) : "null")
            .collect(Collectors.joining(", "));
    return method(given, "Calls Chrome's function without its optional arguments.")
        .addModifiers(Modifier.DEFAULT)
        .addStatement(result().equals(TypeName.VOID) ? "$L($L)" : "return $L($L)", name, arguments)
        .build();
  }

  private MethodSpec.Builder method(List<Slot> given, String summary) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result());
    Docs docs = tools.docs().paragraph(summary);
    new Arguments(tools, given).declare(method, docs);
    return method.addJavadoc(docs.build());
  }

  /** Where JavaScript would return a promise, Java code awaits and returns the value. */
  private TypeName result() {
    if (calledByJava) {
      return MemberWriter.resultType(tools.types, signature);
    }
    return signature.results().isEmpty()
        ? TypeName.VOID
        : tools.types.of(signature.results().get(0));
  }
}
