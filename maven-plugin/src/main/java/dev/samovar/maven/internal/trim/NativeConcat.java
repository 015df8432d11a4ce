package dev.samovar.maven.internal.trim;

import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teavm.dependency.BootstrapMethodSubstitutor;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.MethodReference;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/**
 * Compiles Java's string {@code +} to JavaScript's, where TeaVM would copy letter by letter through
 * a builder.
 */
final class NativeConcat implements BootstrapMethodSubstitutor {
  private static final String TEXT = Adjustments.PATCH_PACKAGE + "Text";
  private static final ValueType STRING = ValueType.object("java.lang.String");
  private static final ValueType JS = ValueType.object("org.teavm.jso.JSObject");

  /** In a recipe, U+0001 stands for an argument and U+0002 for a constant; the rest is text. */
  private static final Pattern STEP = Pattern.compile("[\\x01\\x02]|[^\\x01\\x02]+");

  @Override
  public ValueEmitter substitute(DynamicCallSite site, ProgramEmitter code) {
    Iterator<RuntimeConstant> constants = site.getBootstrapArguments().iterator();
    Iterator<ValueEmitter> arguments = site.getArguments().iterator();
    String recipe = constants.next().getString();
    String prefix = recipe.split("[\\x01\\x02]", 2)[0];
    ValueEmitter text =
        code.invoke(new MethodReference(TEXT, "start", STRING, JS), code.constant(prefix));
    for (Matcher step = STEP.matcher(recipe.substring(prefix.length())); step.find(); ) {
      ValueEmitter part =
          switch (step.group().charAt(0)) {
            case 1 -> printable(arguments.next(), code);
            case 2 -> code.constant(constants.next().getString());
            default -> code.constant(step.group());
          };
      text = code.invoke(new MethodReference(TEXT, "add", JS, part.getType(), JS), text, part);
    }
    return code.invoke(new MethodReference(TEXT, "finish", JS, STRING), text);
  }

  /** Returns an int or a string: JavaScript prints those, and null, as Java does. */
  private static ValueEmitter printable(ValueEmitter value, ProgramEmitter code) {
    ValueType type = value.getType();
    if (type.equals(STRING)) {
      return value;
    }
    if (type.equals(ValueType.INTEGER)
        || type.equals(ValueType.SHORT)
        || type.equals(ValueType.BYTE)) {
      return code.var(value.getVariable(), ValueType.INTEGER);
    }
    ValueType parameter =
        type instanceof ValueType.Primitive ? type : ValueType.object("java.lang.Object");
    return code.invoke(
        new MethodReference("java.lang.String", "valueOf", parameter, STRING),
        code.var(value.getVariable(), parameter));
  }
}
