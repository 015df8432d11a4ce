package dev.samovar.maven.internal.trim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Helpers for editing TeaVM's instructions. */
final class Code {
  static final String PATCHES = Adjustments.PATCH_PACKAGE + "Patches";

  private Code() {}

  /** Returns a copy of the list, so the caller may edit the method while it iterates. */
  static List<Instruction> instructions(MethodHolder method) {
    List<Instruction> all = new ArrayList<>();
    if (method.getProgram() != null) {
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        block.forEach(all::add);
      }
    }
    return all;
  }

  /** Returns a call of a static method, on the same source line as {@code at}. */
  static InvokeInstruction call(
      Instruction at, @Nullable Variable result, MethodReference method, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setReceiver(result);
    call.setArguments(arguments);
    call.setLocation(at.getLocation());
    return call;
  }

  static MethodReference patch(String nameAndDescriptor) {
    return MethodReference.parse(PATCHES + "." + nameAndDescriptor);
  }
}
