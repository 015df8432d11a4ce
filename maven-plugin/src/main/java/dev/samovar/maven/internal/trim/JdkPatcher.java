package dev.samovar.maven.internal.trim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Replaces the body of each JDK method that a patch names with a call to the patch. */
final class JdkPatcher implements ClassHolderTransformer {
  private final Map<MethodReference, MethodReference> patches = new HashMap<>();

  JdkPatcher(ClassReaderSource classes) {
    read(classes.get(Code.PATCHES));
    read(classes.get(Adjustments.PATCH_PACKAGE + "Searches"));
  }

  private void read(ClassReader source) {
    for (MethodReader patch : source.getMethods()) {
      AnnotationReader replaces =
          patch.getAnnotations().get(Adjustments.PATCH_PACKAGE + "Replaces");
      if (replaces != null) {
        for (AnnotationValue target : replaces.getValue("value").getList()) {
          String[] parts = target.getString().split("\\.", 2);
          String owner = "java.lang." + parts[0];
          ValueType[] signature = patch.getSignature();
          int receiver = signature[0].isObject(owner) ? 1 : 0;
          patches.put(
              new MethodReference(
                  owner, parts[1], Arrays.copyOfRange(signature, receiver, signature.length)),
              patch.getReference());
        }
      }
    }
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      MethodReference patch = patches.get(method.getReference());
      if (patch != null) {
        ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
        int first = method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
        ValueEmitter[] arguments =
            IntStream.range(0, patch.parameterCount())
                .mapToObj(i -> code.var(first + i, patch.parameterType(i)))
                .toArray(ValueEmitter[]::new);
        code.invoke(patch, arguments).returnValue();
      }
    }
  }
}
