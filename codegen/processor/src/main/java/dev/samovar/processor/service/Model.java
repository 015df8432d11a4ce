package dev.samovar.processor.service;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.processor.json.JsonType;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A service that has passed every check.
 *
 * @param name its name in messages
 */
record Model(TypeElement type, String name, List<Method> methods) {
  /** Returns each exception that any method declares. */
  List<Thrown> exceptions() {
    return methods.stream().flatMap(method -> method.exceptions().stream()).distinct().toList();
  }

  /** A method, with null for the result if it is {@code void}. */
  record Method(
      ExecutableElement element,
      List<Parameter> parameters,
      @Nullable JsonType result,
      List<Thrown> exceptions,
      Access access,
      int deadline,
      boolean idempotent) {
    String name() {
      return element.getSimpleName().toString();
    }
  }

  /** What a method takes. */
  sealed interface Parameter {
    /** Returns its name in Java. */
    String name();
  }

  /** A parameter that is sent. */
  record Argument(String name, TypeMirror type, JsonType json) implements Parameter {}

  /** A {@code Progress}, with the type of its reports. */
  record Reports(String name, JsonType json) implements Parameter {}

  /** A {@code Cancellation}. */
  record Cancel(String name) implements Parameter {}

  /**
   * A declared exception.
   *
   * @param data its constructor's parameters, with null for a cause, which is not sent
   */
  record Thrown(TypeElement type, List<@Nullable Datum> data) {
    String name() {
      return type.getSimpleName().toString();
    }
  }

  /**
   * One value of a declared exception.
   *
   * @param accessor what follows the exception and a dot to read it
   */
  record Datum(String name, CodeBlock accessor, JsonType json) {}

  /** Who may call, besides the extension's own pages and worker. */
  record Access(boolean contentScripts, List<String> extensions, List<String> origins) {
    boolean hasOutsiders() {
      return !extensions.isEmpty() || !origins.isEmpty();
    }
  }
}
