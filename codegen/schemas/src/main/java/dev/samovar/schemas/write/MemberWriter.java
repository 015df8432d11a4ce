package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Facts;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Members;
import dev.samovar.schemas.model.Members.Constant;
import dev.samovar.schemas.model.Members.Function;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a namespace or a handle: its constants, properties, functions and events. */
final class MemberWriter {
  private final Toolbox tools;
  private final Declaration type;
  private final Members members;
  private final Identifiers names;
  private final boolean namespace;

  MemberWriter(Toolbox tools, Declaration type, Members members) {
    this.tools = tools;
    this.type = type;
    this.members = members;
    this.namespace = type.body() instanceof Body.Namespace;
    List<String> all = new ArrayList<>(Identifiers.names(members.properties()));
    all.addAll(Identifiers.names(members.events()));
    members.functions().forEach(function -> all.add(function.info().name()));
    List<String> withArguments =
        members.functions().stream()
            .filter(it -> !it.signature().parameters().stream().allMatch(Slot::optional))
            .map(it -> it.info().name())
            .toList();
    this.names = Identifiers.methods(all, withArguments, "isAvailable", "member");
  }

  TypeSpec.Builder write() {
    TypeSpec.Builder spec = namespace ? namespace() : tools.view(type);
    Identifiers constants =
        Identifiers.constants(members.constants().stream().map(this::name).toList());
    members.constants().forEach(it -> spec.addField(constant(it, constants.of(name(it)))));
    members.properties().forEach(property -> spec.addMethod(property(property)));
    for (Function function : members.functions()) {
      for (List<Slot> overload : tools.overloads.expand(function.signature().parameters())) {
        spec.addMethod(function(function, new Arguments(tools, overload)));
      }
    }
    members.events().forEach(event -> spec.addMethod(event(event)));
    return spec.addMethod(finder());
  }

  /** Writes {@code member(name)}, which states once what all members need. */
  private MethodSpec finder() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("member")
            .addModifiers(Modifier.PRIVATE)
            .returns(Core.MEMBER)
            .addParameter(String.class, "name");
    String path = type.info().path();
    if (!namespace) {
      return method.addStatement("return $T.on(js, $S, name)", Core.MEMBER, path).build();
    }
    CodeBlock needs = Requirements.calls(Facts.DEFAULT, type.info().facts());
    return method
        .addModifiers(Modifier.STATIC)
        .addStatement("return $T.of($S, name)$L", Core.MEMBER, path, needs)
        .build();
  }

  private TypeSpec.Builder namespace() {
    return TypeSpec.classBuilder(tools.names.of(type.id()))
        .addModifiers(Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Public only for {@code Chrome}, which is in another package.\n")
                .addJavadoc("\n@hidden\n")
                .addModifiers(Modifier.PUBLIC)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("isAvailable")
                .addJavadoc("Returns whether this context has the namespace now.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addStatement("return $T.exists($S)", Core.MEMBER, type.info().path())
                .build());
  }

  private String name(Constant constant) {
    return constant.info().path().substring(type.info().path().length() + 1);
  }

  private FieldSpec constant(Constant constant, String name) {
    Info info = constant.info();
    Object value = constant.value();
    TypeName javaType = TypeName.get(value.getClass());
    FieldSpec.Builder field =
        FieldSpec.builder(value instanceof String ? javaType : javaType.unbox(), name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .initializer(
                value instanceof String ? "$S" : value instanceof Long ? "$LL" : "$L", value)
            .addJavadoc(
                tools
                    .docs()
                    .about(info, "The value of " + Docs.code("chrome." + info.path()) + ".")
                    .facts(info.with(info.facts().ofValue()), false)
                    .reference(info, "property")
                    .deprecation(info)
                    .build());
    return (info.deprecated() ? field.addAnnotation(Deprecated.class) : field).build();
  }

  private MethodSpec property(Slot property) {
    Info info = property.info();
    CodeBlock value =
        CodeBlock.of("$L.$L()", member(info), property.optional() ? "optionalValue" : "value");
    return finish(method(info), docs(info, "Returns "), info, "property")
        .returns(tools.types.of(property))
        .addStatement("return $L", tools.conversions.fromJs(property, value))
        .build();
  }

  private MethodSpec function(Function function, Arguments arguments) {
    Info info = function.info();
    Signature signature = function.signature();
    Signature.Later later = signature.later();
    MethodSpec.Builder method = method(info);
    Docs docs = docs(info, "Calls ");
    arguments.declare(method, docs);
    TypeName result = resultType(tools.types, signature);
    if (!signature.results().isEmpty()) {
      docs.result(info);
    }
    CodeBlock passed =
        arguments.inOrder(signature.parameters(), later != null && later.callbackOnly());
    CodeBlock call =
        tools.conversions.invocation(signature, CodeBlock.of("$L$L", member(info), passed));
    return finish(method, docs, info, "method")
        .returns(result)
        .addStatement(result.equals(TypeName.VOID) ? "$L" : "return $L", call)
        .build();
  }

  /** Returns what Java gets from calling a function of Chrome's. */
  static TypeName resultType(JavaTypes types, Signature signature) {
    List<TypeName> results = signature.results().stream().map(types::of).toList();
    if (signature.later() == null) {
      return results.isEmpty() ? TypeName.VOID : results.get(0);
    }
    return switch (results.size()) {
      case 0 -> ParameterizedTypeName.get(Core.PROMISE, TypeName.get(Void.class));
      case 1 -> ParameterizedTypeName.get(Core.PROMISE, results.get(0).box());
      default ->
          ParameterizedTypeName.get(Core.PENDING, results.get(0).box(), results.get(1).box());
    };
  }

  private MethodSpec event(Slot event) {
    Info info = event.info();
    Shape.Ref shape = (Shape.Ref) event.shape();
    Body body = tools.api.get(shape.id()).body();
    MethodSpec.Builder method =
        finish(method(info), docs(info, "Returns the event "), info, "event")
            .returns(tools.types.of(shape));
    if (body instanceof Body.Callback) {
      method
          .returns(ParameterizedTypeName.get(Core.EVENT, tools.types.of(shape)))
          .addStatement(
              "return listener -> $L\n.listen($L)",
              member(info),
              tools.conversions.function(shape, CodeBlock.of("listener")));
    } else if (body instanceof Body.CustomEvent) {
      method.addStatement("return new $T($L)", tools.types.of(shape), member(info));
    } else {
      method.addStatement("return $T.fromJs($L.value())", tools.types.of(shape), member(info));
    }
    return method.build();
  }

  private MethodSpec.Builder method(Info info) {
    return Toolbox.method(names.of(info.name()), info).addAnnotation(Requirements.annotation(info));
  }

  private Docs docs(Info info, String verb) {
    String name = namespace ? "chrome." + info.path() : info.name();
    return tools.docs().about(info, verb + Docs.code(name) + ".").facts(info, namespace);
  }

  private static MethodSpec.Builder finish(
      MethodSpec.Builder method, Docs docs, Info info, String kind) {
    return method.addJavadoc(docs.reference(info, kind).deprecation(info).build());
  }

  private CodeBlock member(Info info) {
    return CodeBlock.of(
        "member($S)$L", info.name(), Requirements.calls(type.info().facts(), info.facts()));
  }
}
