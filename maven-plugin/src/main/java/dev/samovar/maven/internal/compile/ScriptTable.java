package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import java.util.List;
import java.util.function.Function;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class in which {@code Scripts} looks up an entry point's files. */
final class ScriptTable {
  static final String CLASS_NAME = "dev.samovar.entry.ScriptTable";

  private ScriptTable() {}

  static byte[] generate(List<EntryPoint> entries) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        CLASS_NAME.replace('.', '/'),
        null,
        "java/lang/Object",
        null);
    lookup(type, "file", entries, EntryPoint::script);
    lookup(type, "page", entries.stream().filter(EntryPoint::hasPage).toList(), EntryPoint::page);
    return type.toByteArray();
  }

  private static void lookup(
      ClassWriter type, String name, List<EntryPoint> entries, Function<EntryPoint, String> path) {
    MethodVisitor code =
        type.visitMethod(
            Opcodes.ACC_STATIC, name, "(Ljava/lang/String;)Ljava/lang/String;", null, null);
    for (EntryPoint entry : entries) {
      Label next = new Label();
      code.visitLdcInsn(entry.className());
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, "java/lang/String", "equals", "(Ljava/lang/Object;)Z", false);
      code.visitJumpInsn(Opcodes.IFEQ, next);
      code.visitLdcInsn(path.apply(entry));
      code.visitInsn(Opcodes.ARETURN);
      code.visitLabel(next);
    }
    code.visitInsn(Opcodes.ACONST_NULL);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }
}
