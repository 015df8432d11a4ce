package dev.samovar.maven.internal.trim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Spares {@code split(",")} and its like the regular-expression engine. */
final class LiteralSplit implements ClassHolderTransformer {
  private static final MethodReference SPLIT =
      new MethodReference(String.class, "split", String.class, String[].class);
  private static final MethodReference SPLIT_AT =
      Code.patch("splitAt(Ljava/lang/String;Ljava/lang/String;)[Ljava/lang/String;");

  /** Characters with no meaning in a pattern, and escaped punctuation. */
  private static final Pattern LITERAL =
      Pattern.compile("([^\\\\.$|()\\[\\]{}^?*+\\p{Cs}]|\\\\\\p{Punct})+");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      List<Instruction> instructions = Code.instructions(method);
      Map<Variable, String> constants = new HashMap<>();
      for (Instruction instruction : instructions) {
        if (instruction instanceof StringConstantInstruction constant) {
          constants.put(constant.getReceiver(), constant.getConstant());
        } else if (instruction instanceof InvokeInstruction call
            && call.getMethod().equals(SPLIT)) {
          String pattern = constants.get(call.getArguments().get(0));
          if (pattern != null && LITERAL.matcher(pattern).matches()) {
            replace(call, pattern.replaceAll("\\\\(.)", "$1"));
          }
        }
      }
    }
  }

  private static void replace(InvokeInstruction call, String literal) {
    StringConstantInstruction separator = new StringConstantInstruction();
    separator.setConstant(literal);
    separator.setReceiver(call.getProgram().createVariable());
    call.insertPrevious(separator);
    call.replace(
        Code.call(call, call.getReceiver(), SPLIT_AT, call.getInstance(), separator.getReceiver()));
  }
}
