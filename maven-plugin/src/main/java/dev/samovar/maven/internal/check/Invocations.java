package dev.samovar.maven.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Notes each method's calls as they were written. It must run before TeaVM's own transformers,
 * which replace calls to JavaScript objects with raw property accesses.
 */
public final class Invocations implements ClassHolderTransformer {
  record Written(MethodReference method, @Nullable TextLocation at) {}

  private static final String OVERLAY_SUFFIX = "$static";

  private final Map<MethodReference, List<Written>> byCaller = new HashMap<>();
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
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        for (Instruction instruction : block) {
          if (instruction instanceof InvokeInstruction call) {
            calls.add(new Written(call.getMethod(), call.getLocation()));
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
