package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Shape.Scalar;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.pass.Directions;
import java.util.ArrayList;
import java.util.List;

/** Writes the expressions that carry a value between Java and JavaScript. */
final class Conversions {
  private final Api api;
  private final JavaTypes types;
  private final Directions directions;

  /** How many lambdas the expression being written is inside; Java forbids shadowing. */
  private int depth;

  Conversions(Api api, JavaTypes types, Directions directions) {
    this.api = api;
    this.types = types;
    this.directions = directions;
  }

  /** Converts a Java expression, which is boxed and may be null if {@code nullable}. */
  CodeBlock toJs(Shape declared, boolean nullable, CodeBlock value) {
    Shape shape = api.resolve(declared);
    if (shape instanceof Shape.Web) {
      return value;
    }
    if (shape instanceof Shape.Ref ref && api.bodyOf(ref) instanceof Body.Callback) {
      CodeBlock function = function(ref, value);
      return nullable ? CodeBlock.of("$L == null ? null : $L", value, function) : function;
    }
    boolean boxed = shape == Scalar.VARIABLE || (nullable && types.of(shape).isPrimitive());
    return CodeBlock.of("$T.$L($L)", Core.JS, boxed ? "boxed" : "of", value);
  }

  /** Makes the JavaScript function through which Chrome calls a Java callback. */
  CodeBlock function(Shape.Ref ref, CodeBlock callback) {
    Declaration type = api.get(ref.id());
    Signature signature = ((Body.Callback) type.body()).signature();
    CodeBlock handler = handler(ref, callback);
    if (signature.later() != null) {
      return CodeBlock.of("$T.promising($L)", Core.CALLBACKS, handler);
    }
    return signature.returns() == null
        ? CodeBlock.of("$T.onFibre($L)", Core.CALLBACKS, handler)
        : CodeBlock.of("$T.synchronous($S,$W$L)", Core.CALLBACKS, type.info().path(), handler);
  }

  /** Writes the lambda that converts Chrome's arguments and passes them to a Java callback. */
  CodeBlock handler(Shape.Ref ref, CodeBlock callback) {
    Body.Callback body = (Body.Callback) api.get(ref.id()).body();
    Signature signature = body.signature();
    String args = variable("args");
    depth++;
    List<CodeBlock> arguments = new ArrayList<>();
    for (Slot parameter : signature.parameters()) {
      arguments.add(
          fromJs(parameter, CodeBlock.of("$T.at($L, $L)", Core.JS, args, arguments.size())));
    }
    CodeBlock call =
        CodeBlock.of(
            switch (arguments.size()) {
              case 0 -> "$L.$L($L)";
              case 1 -> "$L.$L($Z$L)";
              default -> "$L.$L(\n$>$>$L$<$<)";
            },
            callback,
            CallbackWriter.methodName(body),
            CodeBlock.join(arguments, ",\n"));
    if (!signature.results().isEmpty()) {
      Slot result = signature.results().get(0);
      call = toJs(result.shape(), result.optional(), call);
    } else if (signature.later() != null) {
      call = CodeBlock.of("{ $L; return null; }", call);
    }
    depth--;
    return CodeBlock.of("$L -> $L", args, call);
  }

  CodeBlock fromJs(Slot slot, CodeBlock js) {
    return fromJs(slot.shape(), slot.optional(), js);
  }

  /** Converts a JavaScript expression. */
  CodeBlock fromJs(Shape declared, boolean optional, CodeBlock js) {
    Shape shape = api.resolve(declared);
    if (shape == Scalar.VARIABLE) {
      return CodeBlock.of("reader.read($L)", js);
    } else if (shape == Scalar.ANY && !optional) {
      return CodeBlock.of("$T.fromJs($L)", Core.JS_VALUE, js);
    } else if (shape instanceof Scalar scalar) {
      return CodeBlock.of("$T.$L($L)", Core.JS, scalarReader(scalar, optional), js);
    } else if (shape instanceof Shape.Web) {
      TypeName type = types.of(shape);
      CodeBlock value = CodeBlock.of("$T.orNull($L)", Core.JS, js);
      return type.equals(Core.JS_OBJECT) ? value : CodeBlock.of("($T) $L", type, value);
    } else if (shape instanceof Shape.ListOf list) {
      return CodeBlock.of("$T.list($L, $L)", Core.JS, js, reader(list.item(), false));
    } else if (shape instanceof Shape.MapOf map) {
      return CodeBlock.of("$T.map($L, $L)", Core.JS, js, reader(map.value(), false));
    } else if (shape instanceof Shape.Ref ref) {
      if (api.bodyOf(ref) instanceof Body.Callback callback) {
        CodeBlock lambda = caller(api.get(ref.id()), callback.signature(), js);
        return optional
            ? CodeBlock.of("$T.isMissing($L) ? null : $L", Core.JS, js, lambda)
            : lambda;
      }
      if (ref.argument() != null && hasReader(api.get(ref.id()))) {
        return CodeBlock.of(
            "$T.fromJs($L, $L)", types.erasure(ref), js, reader(ref.argument(), false));
      }
    }
    return CodeBlock.of("$T.fromJs($L)", types.erasure(shape), js);
  }

  /** Returns whether the type's instances carry the means to read a setting's value. */
  boolean hasReader(Declaration type) {
    return type.isGeneric()
        && (type.body() instanceof Body.Handle || directions.isReceived(type.id()));
  }

  /** Writes a {@code Reader}, as a method reference where one will do. */
  CodeBlock reader(Shape declared, boolean optional) {
    Shape shape = api.resolve(declared);
    if (shape == Scalar.VARIABLE) {
      return CodeBlock.of("reader");
    } else if (shape == Scalar.ANY && !optional) {
      return CodeBlock.of("$T::fromJs", Core.JS_VALUE);
    } else if (shape instanceof Scalar scalar) {
      return CodeBlock.of("$T::$L", Core.JS, scalarReader(scalar, optional));
    } else if (shape instanceof Shape.Choice
        || (shape instanceof Shape.Ref ref
            && ref.argument() == null
            && !(api.bodyOf(ref) instanceof Body.Callback))) {
      return CodeBlock.of("$T::fromJs", types.erasure(shape));
    }
    String raw = variable("raw");
    depth++;
    CodeBlock value = fromJs(shape, optional, CodeBlock.of("$L", raw));
    depth--;
    return CodeBlock.of("$L -> $L", raw, value);
  }

  /** Writes the end of a call that has its arguments: how it is made, and its result read. */
  CodeBlock invocation(Signature signature, CodeBlock member) {
    Signature.Later later = signature.later();
    Slot returns = signature.returns();
    if (later == null) {
      CodeBlock call = CodeBlock.of("$L$Z.call()", member);
      return returns == null ? call : fromJs(returns, call);
    }
    if (returns == null) {
      return CodeBlock.of(
          "$L$Z.$L($L)", member, later.callbackOnly() ? "callback" : "promise", reader(later));
    }
    CodeBlock id = reader(returns.shape(), returns.optional());
    return later.result() == null
        ? CodeBlock.of("$L$Z.confirmed($L)", member, id)
        : CodeBlock.of("$L$Z.pending($L, $L)", member, id, reader(later));
  }

  private CodeBlock reader(Signature.Later later) {
    Slot result = later.result();
    if (result == null) {
      return CodeBlock.of("$T.nothing()", Core.JS);
    }
    if (!later.callbackOnly()) {
      return reader(result.shape(), result.optional());
    }
    String args = variable("args");
    CodeBlock value = CodeBlock.of("$T.at($L, 0)", Core.JS, args);
    if (!later.packed().isEmpty()) {
      value = CodeBlock.of("$T.object()", Core.JS);
      for (int i = 0; i < later.packed().size(); i++) {
        value =
            CodeBlock.of(
                "$1T.with($2L, $3S, $1T.at($4L, $5L))",
                Core.JS,
                value,
                later.packed().get(i),
                args,
                i);
      }
    }
    depth++;
    CodeBlock read = fromJs(result, value);
    depth--;
    return CodeBlock.of("$L -> $L", args, read);
  }

  /** Writes the lambda through which Java calls a function that Chrome has handed over. */
  private CodeBlock caller(Declaration type, Signature signature, CodeBlock js) {
    Identifiers names = Identifiers.parameters(signature.parameters());
    CodeBlock.Builder member =
        CodeBlock.builder().add("$T.function($L, $S)", Core.MEMBER, js, type.info().path());
    List<String> parameters = new ArrayList<>();
    String suffix = depth < 2 ? "" : Integer.toString(depth);
    depth++;
    for (Slot parameter : signature.parameters()) {
      String name = names.of(parameter) + suffix;
      parameters.add(name);
      member.add(
          "$Z.$L($L)",
          parameter.optional() ? "optionalArg" : "arg",
          toJs(parameter.shape(), parameter.optional(), CodeBlock.of("$L", name)));
    }
    CodeBlock call = invocation(signature, member.build());
    depth--;
    String list = String.join(", ", parameters);
    return CodeBlock.of("$L -> $L", parameters.size() == 1 ? list : "(" + list + ")", call);
  }

  private String variable(String name) {
    return depth == 0 ? name : name + (depth + 1);
  }

  private static String scalarReader(Scalar scalar, boolean optional) {
    return switch (scalar) {
      case STRING -> "string";
      case INT -> optional ? "boxedInt" : "intValue";
      case LONG -> optional ? "boxedLong" : "longValue";
      case DOUBLE -> optional ? "boxedDouble" : "doubleValue";
      case BOOLEAN -> optional ? "boxedBoolean" : "booleanValue";
      case ANY, VARIABLE -> "any";
    };
  }
}
