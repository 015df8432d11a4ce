package dev.samovar.maven.internal.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.NullCheckInstruction;

/**
 * Where a value comes from, as far as its own method shows.
 *
 * @param parameter the parameter that it is, with 0 for {@code this}, or -1
 * @param created the class that the method just made it from
 * @param captured whether it is a field of {@code this}, which in a lambda is a captured variable
 */
record Origin(int parameter, @Nullable String created, boolean captured) {
  static final Origin UNKNOWN = new Origin(-1, null, false);

  /** Returns the origin of each variable of a program. */
  static Origin[] ofVariables(Program program, int parameters) {
    Origin[] own = new Origin[program.variableCount()];
    Variable[] copyOf = new Variable[own.length];
    Arrays.setAll(own, index -> index <= parameters ? new Origin(index, null, false) : UNKNOWN);
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof ConstructInstruction create) {
          own[create.getReceiver().getIndex()] = new Origin(-1, create.getType(), false);
        } else if (instruction instanceof GetFieldInstruction read
            && read.getInstance() != null
            && read.getInstance().getIndex() == 0) {
          own[read.getReceiver().getIndex()] = new Origin(-1, null, true);
        } else if (instruction instanceof AssignInstruction assign
            && assign.getReceiver() != null) {
          copyOf[assign.getReceiver().getIndex()] = assign.getAssignee();
        } else if (instruction instanceof CastInstruction cast) {
          copyOf[cast.getReceiver().getIndex()] = cast.getValue();
        } else if (instruction instanceof NullCheckInstruction check) {
          copyOf[check.getReceiver().getIndex()] = check.getValue();
        }
      }
    }
    Origin[] origins = new Origin[own.length];
    for (int index = 0; index < own.length; index++) {
      int source = index;
      // Programs are in SSA form, so copies cannot form a cycle; the bound is for safety.
      for (int steps = 0; copyOf[source] != null && steps < own.length; steps++) {
        source = copyOf[source].getIndex();
      }
      origins[index] = own[source];
    }
    return origins;
  }
}
