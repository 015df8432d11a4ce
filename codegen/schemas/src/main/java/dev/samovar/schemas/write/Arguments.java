package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.samovar.schemas.model.Slot;
import java.util.List;

/** One overload's parameters, and how they are passed to Chrome. */
final class Arguments {
  private final Toolbox tools;
  private final List<Slot> given;
  private final Identifiers names;

  Arguments(Toolbox tools, List<Slot> given, String... reserved) {
    this.tools = tools;
    this.given = given;
    this.names = Identifiers.parameters(given, reserved);
  }

  void declare(MethodSpec.Builder method, Docs docs) {
    for (Slot parameter : given) {
      method.addParameter(tools.types.of(parameter), names.of(parameter));
      docs.parameter(names.of(parameter), parameter.info());
    }
  }

  /**
   * Passes those of the parameters that this overload has, each in its own position, so that Chrome
   * never has to guess which one is left out.
   */
  CodeBlock inOrder(List<Slot> parameters, boolean moreFollow) {
    CodeBlock.Builder code = CodeBlock.builder();
    int skipped = 0;
    for (Slot parameter : parameters) {
      List<Slot> match = among(List.of(parameter));
      if (match.isEmpty()) {
        skipped++;
      } else {
        code.add(".skip()".repeat(skipped)).add("$Z.arg($L)", value(match.get(0)));
        skipped = 0;
      }
    }
    return code.add(".skip()".repeat(moreFollow ? skipped : 0)).build();
  }

  /** Passes those of the parameters that this overload has as the fields of one object. */
  CodeBlock asObject(List<Slot> parameters) {
    List<Slot> fields = among(parameters);
    if (fields.isEmpty()) {
      return CodeBlock.of("");
    }
    CodeBlock object = CodeBlock.of("$T.object()", Core.JS);
    for (Slot field : fields) {
      object =
          CodeBlock.of("$T.with($L, $S, $L)", Core.JS, object, field.info().name(), value(field));
    }
    return CodeBlock.of("$Z.arg($L)", object);
  }

  private List<Slot> among(List<Slot> parameters) {
    return given.stream()
        .filter(it -> parameters.stream().anyMatch(other -> other.info().equals(it.info())))
        .toList();
  }

  private CodeBlock value(Slot parameter) {
    return tools.conversions.toJs(
        parameter.shape(), parameter.optional(), CodeBlock.of("$L", names.of(parameter)));
  }
}
