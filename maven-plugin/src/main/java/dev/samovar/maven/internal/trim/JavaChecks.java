package dev.samovar.maven.internal.trim;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InitClassInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;

/**
 * Keeps rules of Java that TeaVM drops, in the project's own code: a bad array index and an integer
 * division by zero throw, and a superclass is initialised first. TeaVM's strict mode would also
 * weigh down the JDK.
 */
record JavaChecks(Predicate<String> isProject) implements ClassHolderTransformer {
  private static final String CHECKS = Adjustments.PATCH_PACKAGE + "Checks";

  /** javac's tables for switches over enums, which are right by construction. */
  private static final String SWITCH_TABLE = "$SwitchMap$";

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (isProject.test(type.getName())) {
      type.getMethods().forEach(method -> new MethodChecks().insert(method));
      initialiseParentFirst(type);
    }
  }

  private void initialiseParentFirst(ClassHolder type) {
    MethodHolder initialiser = type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID));
    if (initialiser != null && isProject.test(type.getParent())) {
      InitClassInstruction parent = new InitClassInstruction();
      parent.setClassName(type.getParent());
      initialiser.getProgram().basicBlockAt(0).addFirst(parent);
    }
  }

  private static final class MethodChecks {
    private final Map<Variable, Long> constants = new HashMap<>();
    private final Map<Variable, Instruction> arrays = new HashMap<>();

    void insert(MethodHolder method) {
      for (Instruction instruction : Code.instructions(method)) {
        if (instruction instanceof IntegerConstantInstruction constant) {
          constants.put(constant.getReceiver(), (long) constant.getConstant());
        } else if (instruction instanceof LongConstantInstruction constant) {
          constants.put(constant.getReceiver(), constant.getConstant());
        } else if (instruction instanceof ConstructArrayInstruction create) {
          arrays.put(create.getReceiver(), create);
        } else if (instruction instanceof GetFieldInstruction read) {
          arrays.put(read.getReceiver(), read);
        } else if (instruction instanceof UnwrapArrayInstruction unwrap) {
          arrays.put(unwrap.getReceiver(), arrays.getOrDefault(unwrap.getArray(), unwrap));
        } else if (instruction instanceof GetElementInstruction read) {
          checkIndex(read, read.getArray(), read.getIndex());
        } else if (instruction instanceof PutElementInstruction write) {
          checkIndex(write, write.getArray(), write.getIndex());
        } else if (instruction instanceof BinaryInstruction operation) {
          checkDivisor(operation);
        }
      }
    }

    private void checkIndex(Instruction access, Variable array, Variable index) {
      Instruction source = arrays.get(array);
      long known = constants.getOrDefault(index, -1L);
      if ((source instanceof GetFieldInstruction read
              && read.getField().getFieldName().startsWith(SWITCH_TABLE))
          || (source instanceof ConstructArrayInstruction create
              && known >= 0
              && known < constants.getOrDefault(create.getSize(), 0L))) {
        return;
      }
      ArrayLengthInstruction length = new ArrayLengthInstruction();
      length.setArray(array);
      length.setReceiver(access.getProgram().createVariable());
      access.insertPrevious(length);
      MethodReference check =
          new MethodReference(
              CHECKS, "index", ValueType.INTEGER, ValueType.INTEGER, ValueType.VOID);
      access.insertPrevious(Code.call(access, null, check, index, length.getReceiver()));
    }

    private void checkDivisor(BinaryInstruction operation) {
      boolean isLong = operation.getOperandType() == NumericOperandType.LONG;
      boolean divides =
          operation.getOperation() == BinaryOperation.DIVIDE
              || operation.getOperation() == BinaryOperation.MODULO;
      Variable divisor = operation.getSecondOperand();
      if (divides
          && (isLong || operation.getOperandType() == NumericOperandType.INT)
          && constants.getOrDefault(divisor, 0L) == 0) {
        MethodReference check =
            new MethodReference(
                CHECKS, "divisor", isLong ? ValueType.LONG : ValueType.INTEGER, ValueType.VOID);
        operation.insertPrevious(Code.call(operation, null, check, divisor));
      }
    }
  }
}
