package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Facts;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.model.WebClass;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a dictionary: {@code create(required…)}, {@code name()} and {@code name(value)}. */
final class DictionaryWriter {
  private static final String SERIALISED =
      "Chrome sends this function to the page as source text, which a Java lambda does not have. To"
          + " run Java there, mark a class {@code @InjectedScript} and give {@code"
          + " Scripts.file(ThatClass.class)} to {@code files}. Only a self-contained JavaScript"
          + " function, such as one that a {@code @JSBody} returns, works here.";

  private final Toolbox tools;
  private final Declaration type;
  private final Body.Dictionary body;
  private final Identifiers names;

  DictionaryWriter(Toolbox tools, Declaration type, Body.Dictionary body) {
    this.tools = tools;
    this.type = type;
    this.body = body;
    this.names = Identifiers.methods(Identifiers.names(body.fields()), List.of(), "create");
  }

  TypeSpec.Builder write() {
    TypeSpec.Builder spec = tools.view(type);
    for (Declaration other : tools.api.declarations()) {
      if (other.body() instanceof Body.Family family
          && family.members().stream().anyMatch(member -> member.id().equals(type.id()))) {
        spec.addSuperinterface(tools.names.of(other.id()));
      }
    }
    boolean hasReader = tools.conversions.hasReader(type);
    if (!hasReader) {
      addFactories(spec);
    }
    for (Slot field : body.fields()) {
      boolean callback = tools.api.bodyOf(field.shape()) instanceof Body.Callback;
      if (callback ? isReceived() : hasReader || !field.shape().isGeneric()) {
        spec.addMethod(getter(field));
      }
      tools.overloads.alternatives(field.shape()).forEach(it -> spec.addMethod(setter(field, it)));
    }
    return body.maker() == Body.Maker.CONSTRUCTOR ? spec.addMethod(construction()) : spec;
  }

  private boolean isReceived() {
    return tools.directions.isReceived(type.id());
  }

  private void addFactories(TypeSpec.Builder spec) {
    String name = Docs.code(tools.names.of(type.id()).simpleName());
    if (isReceived() && !tools.directions.isSent(type.id())) {
      spec.addMethod(
          factory(
              List.of(), "Creates an empty " + name + " for a test. Real ones come from Chrome."));
      return;
    }
    for (List<Slot> required :
        tools.overloads.expand(body.fields().stream().filter(this::isRequired).toList())) {
      spec.addMethod(
          factory(
              required,
              required.isEmpty()
                  ? "Creates an empty " + name + "."
                  : "Creates the " + name + " with its required fields."));
    }
  }

  /** Chrome cannot demand a field that it added later, or it would have broken extensions. */
  private boolean isRequired(Slot field) {
    return !field.optional() && field.info().facts().since() <= type.info().facts().since();
  }

  private MethodSpec factory(List<Slot> required, String summary) {
    Docs docs = tools.docs().paragraph(summary);
    Identifiers parameters = Identifiers.parameters(required);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("create")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(type.isGeneric() ? List.of(JavaTypes.T) : List.of())
            .returns(tools.types.self(type));
    CodeBlock.Builder value =
        CodeBlock.builder().add("new $T($T.object())", tools.types.self(type), Core.JS);
    for (Slot field : required) {
      method.addParameter(tools.types.of(field), parameters.of(field));
      docs.parameter(parameters.of(field), field.info());
      value.add("$Z.$L($L)", names.of(field), parameters.of(field));
    }
    return method.addJavadoc(docs.build()).addStatement("return $L", value.build()).build();
  }

  private MethodSpec getter(Slot field) {
    CodeBlock js = CodeBlock.of("$T.get(js, $S)", Core.JS, field.info().name());
    return accessor(field, "Returns ")
        .returns(tools.types.of(field))
        .addStatement("return $L", tools.conversions.fromJs(field, js))
        .build();
  }

  private MethodSpec setter(Slot field, Shape shape) {
    // Primitives stay unboxed, so that a double's setter takes an int.
    boolean nullable = field.optional() && !tools.types.of(shape).isPrimitive();
    return accessor(field, "Sets ")
        .returns(tools.types.self(type))
        .addParameter(tools.types.of(new Slot(field.info(), shape, nullable)), "value")
        .addStatement(
            "$T.set(js, $S, $L)",
            Core.JS,
            field.info().name(),
            tools.conversions.toJs(shape, nullable, CodeBlock.of("value")))
        .addStatement("return this")
        .build();
  }

  private MethodSpec.Builder accessor(Slot field, String verb) {
    Info info = field.info();
    MethodSpec.Builder method = Toolbox.method(names.of(field), info);
    Docs docs = tools.docs().about(info, verb + Docs.code(info.name()) + ".");
    if (field.shape().equals(new Shape.Web(WebClass.FUNCTION))) {
      docs.paragraph(SERIALISED);
    }
    if (!info.facts().equals(type.info().facts())) {
      docs.facts(info, false);
      method.addAnnotation(Requirements.annotation(info));
    }
    return method.addJavadoc(docs.deprecation(info).build());
  }

  private MethodSpec construction() {
    Facts namespace = tools.api.get(type.info().namespace()).info().facts();
    Info info = type.info().with(namespace.notBefore(type.info().facts().since()));
    return MethodSpec.methodBuilder("toJs")
        .addJavadoc("Returns what Chrome's constructor of the same name makes of this.\n")
        .addAnnotation(Override.class)
        .addAnnotation(Requirements.annotation(info))
        .addModifiers(Modifier.PUBLIC)
        .returns(Toolbox.NULLABLE_JS)
        .beginControlFlow("if ($T.has(js, $S))", Core.JS, "instanceType")
        .addStatement("return js")
        .endControlFlow()
        .addStatement(
            "return $T.of($S, $S)$L$Z.arg(js)$Z.construct()",
            Core.MEMBER,
            info.namespace(),
            info.name(),
            Requirements.calls(Facts.DEFAULT, info.facts()))
        .build();
  }
}
