package dev.samovar.processor.service;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** Writes a service's {@code Rpc} class: the ways to serve and reach it, around the two halves. */
final class RpcWriter {
  private RpcWriter() {}

  static ClassName nameOf(TypeElement service) {
    ClassName name = ClassName.get(service);
    return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "Rpc");
  }

  static TypeSpec write(Model service, Types types) {
    ClassName type = ClassName.get(service.type());
    ClassName name = nameOf(service.type());
    ClassName client = name.nestedClass("RpcClient");
    ClassName server = name.nestedClass("RpcServer");
    boolean outside = service.methods().stream().anyMatch(m -> m.access().hasOutsiders());
    TypeSpec.Builder rpc = TypeSpec.classBuilder(name);
    if (service.type().getModifiers().contains(PUBLIC)) {
      rpc.addModifiers(PUBLIC);
    }
    return rpc.addModifiers(FINAL)
        .addOriginatingElement(service.type())
        .addJavadoc("Serves and calls {@link $T}. Generated: edit that interface instead.\n", type)
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "{$S, $S, $S, $S}", "all", "deprecation", "removal", "NullAway")
                .build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            MethodSpec.methodBuilder("serve")
                .addJavadoc(
                    "Answers calls to this context until the subscription is closed. Call it in\n"
                        + "{@code main} before any await, or the call that wakes the worker is"
                        + " missed.\n")
                .addModifiers(PUBLIC, STATIC)
                .addParameter(type, "implementation")
                .returns(Library.SUBSCRIPTION)
                .addStatement(
                    "return new $T(implementation).$L()",
                    server,
                    outside ? "serveOutsideToo" : "serve")
                .build())
        .addMethod(factory(type, client, "inWorker", "the worker, which a call wakes", "worker()"))
        .addMethod(factory(type, client, "inOffscreen", "the offscreen document", "offscreen()"))
        .addMethod(factory(type, client, "inTab", "a tab's top frame", "frame(tabId, 0)", "tabId"))
        .addMethod(
            factory(
                type,
                client,
                "inFrame",
                "one frame of a tab",
                "frame(tabId, frameId)",
                "tabId",
                "frameId"))
        .addType(ClientWriter.write(service, client, types))
        .addType(ServerWriter.write(service, server))
        .build();
  }

  private static MethodSpec factory(
      ClassName type, ClassName client, String name, String place, String route, String... ids) {
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder(name)
            .addJavadoc("Returns a client of the service in $L.\n", place)
            .addModifiers(PUBLIC, STATIC)
            .returns(type)
            .addStatement("return new $T($T.$L)", client, Library.ROUTE, route);
    for (String id : ids) {
      factory.addParameter(int.class, id);
    }
    return factory.build();
  }
}
