package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Slot;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes an event that has filters, extra parameters or a result. */
final class EventWriter {
  private static final String LISTENING =
      "Calls the listener each time the event occurs, until the subscription is closed.";
  private static final String REPLYING =
      "Chrome keeps waiting for the answer while the listener awaits. If the listener has awaited"
          + " and ends without answering, the answer is empty. If it ends without awaiting or"
          + " answering, other listeners may answer. To answer from elsewhere after the listener"
          + " has ended, use {@code addSynchronousListener} and return true.";

  private final Toolbox tools;
  private final Declaration type;
  private final Body.CustomEvent event;

  EventWriter(Toolbox tools, Declaration type, Body.CustomEvent event) {
    this.tools = tools;
    this.type = type;
    this.event = event;
  }

  TypeSpec.Builder write() {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(tools.names.of(type.id()))
            .addModifiers(Modifier.FINAL)
            .addField(Core.MEMBER, "event", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Core.MEMBER, "event")
                    .addStatement("this.event = event")
                    .build());
    List<List<Slot>> overloads =
        tools.overloads.expand(
            Stream.concat(event.filters().stream(), event.extras().stream()).toList());
    overloads.forEach(overload -> spec.addMethod(awaiting(overload)));
    Shape.Ref synchronous = event.synchronous();
    if (synchronous != null) {
      overloads.forEach(overload -> spec.addMethod(synchronous(synchronous, overload)));
    }
    return spec;
  }

  private MethodSpec awaiting(List<Slot> overload) {
    CodeBlock handler = tools.conversions.handler(event.listener(), CodeBlock.of("listener"));
    Docs docs = tools.docs().paragraph(LISTENING + " The listener may await.");
    CodeBlock function = CodeBlock.of("$T.onFibre($L)", Core.CALLBACKS, handler);
    if (event.replyIndex() >= 0) {
      docs.paragraph(REPLYING);
      function = CodeBlock.of("$T.replying($L, $L)", Core.CALLBACKS, event.replyIndex(), handler);
    }
    return add("addListener", event.listener(), function, overload, docs);
  }

  private MethodSpec synchronous(Shape.Ref listener, List<Slot> overload) {
    return add(
        "addSynchronousListener",
        listener,
        tools.conversions.function(listener, CodeBlock.of("listener")),
        overload,
        tools.docs().paragraph(LISTENING + " Chrome gets its result at once, so it cannot await."));
  }

  private MethodSpec add(
      String name, Shape.Ref listener, CodeBlock function, List<Slot> overload, Docs docs) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .returns(Core.SUBSCRIPTION)
            .addParameter(tools.types.of(listener), "listener");
    Arguments arguments = new Arguments(tools, overload, "event");
    arguments.declare(method, docs);
    return method
        .addJavadoc(docs.build())
        .addStatement(
            "return event.again()$L$L\n.listen($L)",
            arguments.asObject(event.filters()),
            arguments.inOrder(event.extras(), false),
            function)
        .build();
  }
}
