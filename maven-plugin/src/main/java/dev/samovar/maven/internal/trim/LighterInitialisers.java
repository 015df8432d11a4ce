package dev.samovar.maven.internal.trim;

import java.util.Map;
import java.util.Set;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ClassConstantInstruction;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.NullConstantInstruction;
import org.teavm.model.instructions.PutFieldInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/**
 * Makes on demand what the core JDK classes make up front. Their initialisers would bring arrays
 * and primitive classes into every script, and a check into each of their static methods.
 */
record LighterInitialisers(boolean isOptimised) implements ClassHolderTransformer {
  private static final Map<String, ValueType> PRIMITIVES =
      Map.of(
          "java.lang.Integer", ValueType.INTEGER,
          "java.lang.Long", ValueType.LONG,
          "java.lang.Double", ValueType.DOUBLE,
          "java.lang.Character", ValueType.CHARACTER,
          "java.lang.Boolean", ValueType.BOOLEAN);
  private static final Set<String> NEED_NO_INITIALISER =
      Set.of(
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Double",
          "java.lang.Character");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    MethodHolder initialiser = type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID));
    // Unoptimised, TeaVM's runtime calls String's initialiser whether or not there is one.
    if (isOptimised && initialiser != null && NEED_NO_INITIALISER.contains(type.getName())) {
      type.removeMethod(initialiser);
    }
    boolean isThrowable = type.getName().equals("java.lang.Throwable");
    for (MethodHolder method : type.getMethods()) {
      for (Instruction instruction : Code.instructions(method)) {
        if (instruction instanceof GetFieldInstruction read) {
          replaceRead(read);
        } else if (isThrowable && method.getName().equals("<init>")) {
          trimConstructor(instruction);
        } else if (method.equals(initialiser) && type.getName().equals("java.lang.Boolean")) {
          dropPrimitiveClass(instruction);
        }
      }
    }
  }

  private static void replaceRead(GetFieldInstruction read) {
    FieldReference field = read.getField();
    Variable result = read.getReceiver();
    if (field.getFieldName().equals("TYPE") && PRIMITIVES.containsKey(field.getClassName())) {
      ClassConstantInstruction constant = new ClassConstantInstruction();
      constant.setConstant(PRIMITIVES.get(field.getClassName()));
      constant.setReceiver(result);
      read.replace(constant);
      return;
    }
    switch (field.toString()) {
      case "java.lang.String.EMPTY" -> {
        StringConstantInstruction empty = new StringConstantInstruction();
        empty.setConstant("");
        empty.setReceiver(result);
        read.replace(empty);
      }
      case "java.lang.String.CASE_INSENSITIVE_ORDER" ->
          read.replace(
              Code.call(read, result, Code.patch("caseInsensitiveOrder()Ljava/util/Comparator;")));
      case "java.lang.Character.characterCache" ->
          read.replace(
              Code.call(read, result, Code.patch("characterCache()[Ljava/lang/Character;")));
      case "java.lang.Throwable.suppressed" -> {
        read.setReceiver(read.getProgram().createVariable());
        read.insertNext(
            Code.call(
                read,
                result,
                Code.patch("orNone([Ljava/lang/Throwable;)[Ljava/lang/Throwable;"),
                read.getReceiver()));
      }
      default -> {
        // Any other field is read as it is.
      }
    }
  }

  private static void trimConstructor(Instruction instruction) {
    if (instruction instanceof ConstructArrayInstruction
        || (instruction instanceof PutFieldInstruction write
            && Set.of("suppressed", "writableStackTrace")
                .contains(write.getField().getFieldName()))) {
      instruction.delete();
    }
  }

  private static void dropPrimitiveClass(Instruction instruction) {
    if (instruction instanceof ClassConstantInstruction constant) {
      NullConstantInstruction none = new NullConstantInstruction();
      none.setReceiver(constant.getReceiver());
      constant.replace(none);
    }
  }
}
