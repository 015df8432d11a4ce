package dev.samovar.maven.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/**
 * Notes each method's calls as they were written. It must run before TeaVM's own transformers,
 * which replace calls to JavaScript objects with raw property accesses.
 */
public final class Invocations implements ClassHolderTransformer {
  /**
   * One call.
   *
   * @param receiver the method or static field that its receiver comes from, if the caller shows it
   */
  record Written(MethodReference method, @Nullable TextLocation at, @Nullable Object receiver) {}

  private static final String OVERLAY_SUFFIX = "$static";

  private final Map<MethodReference, List<Written>> byCaller = new HashMap<>();
  private final Map<FieldReference, Object> staticFieldSources = new HashMap<>();
  private final ClassReaderSource untransformed;

  /** Prepares to note calls between these classes. */
  public Invocations(ClassReaderSource untransformed) {
    this.untransformed = untransformed;
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().startsWith("java.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() == null) {
        continue;
      }
      List<Written> calls = new ArrayList<>();
      Map<Variable, Object> sources = new HashMap<>();
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        for (Instruction instruction : block) {
          if (instruction instanceof InvokeInstruction call) {
            calls.add(
                new Written(call.getMethod(), call.getLocation(), sources.get(call.getInstance())));
            if (call.getReceiver() != null) {
              sources.put(call.getReceiver(), call.getMethod());
            }
          } else if (instruction instanceof AssignInstruction copy) {
            sources.computeIfAbsent(copy.getReceiver(), key -> sources.get(copy.getAssignee()));
          } else if (instruction instanceof GetFieldInstruction read
              && read.getInstance() == null) {
            sources.put(read.getReceiver(), read.getField());
          } else if (instruction instanceof PutFieldInstruction write
              && method.getName().equals("<clinit>")) {
            staticFieldSources.computeIfAbsent(
                write.getField(), key -> sources.get(write.getValue()));
          }
        }
      }
      byCaller.put(method.getReference(), calls);
    }
  }

  /**
   * Returns the method as declared; asking TeaVM for a class that it has not reached would fail.
   */
  @Nullable MethodReader declaration(Written call) {
    return call.method().getClassName().startsWith("java.")
        ? null
        : untransformed.resolve(call.method());
  }

  /** Returns the method whose result a call is made on, directly or by way of a static field. */
  Optional<MethodReference> makerOfReceiver(Written call) {
    Object source =
        call.receiver() instanceof FieldReference field
            ? staticFieldSources.get(field)
            : call.receiver();
    return source instanceof MethodReference method ? Optional.of(method) : Optional.empty();
  }

  List<Written> in(MethodReference caller) {
    return byCaller.getOrDefault(asWritten(caller), List.of());
  }

  /** Undoes TeaVM's turning of a JavaScript type's Java method into a static one. */
  private static MethodReference asWritten(MethodReference method) {
    String name = method.getName();
    if (!name.endsWith(OVERLAY_SUFFIX)) {
      return method;
    }
    ValueType[] signature = method.getSignature();
    return new MethodReference(
        method.getClassName(),
        name.substring(0, name.length() - OVERLAY_SUFFIX.length()),
        Arrays.copyOfRange(signature, 1, signature.length));
  }
}
