package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.EntryPoint.Main;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class that starts a script with {@code Fibres.start(() -> Entry.main(args))}. */
public final class LauncherClass {
  /** The name of the class. */
  public static final String NAME = "dev.samovar.entry.Launcher";

  /** The name of its static method, which takes and returns nothing. */
  public static final String START = "start";

  /** The class of samovar-chrome-bindings that it calls. */
  public static final String FIBRES = "dev.samovar.chrome.internal.Fibres";

  private static final String SELF = NAME.replace('.', '/');
  private static final String ACTION = "dev/samovar/chrome/Async$Action";

  private LauncherClass() {}

  static byte[] generate(EntryPoint entry) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, SELF, null, "java/lang/Object", new String[] {ACTION});

    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    end(constructor);

    MethodVisitor start = type.visitMethod(Opcodes.ACC_STATIC, START, "()V", null, null);
    start.visitTypeInsn(Opcodes.NEW, SELF);
    start.visitInsn(Opcodes.DUP);
    start.visitMethodInsn(Opcodes.INVOKESPECIAL, SELF, "<init>", "()V", false);
    start.visitMethodInsn(
        Opcodes.INVOKESTATIC, FIBRES.replace('.', '/'), "start", "(L" + ACTION + ";)V", false);
    end(start);

    MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "()V", null, null);
    if (entry.main() == Main.READS_ARGUMENTS) {
      run.visitInsn(Opcodes.ICONST_0);
      run.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/String");
    } else if (entry.main() == Main.IGNORES_ARGUMENTS) {
      run.visitInsn(Opcodes.ACONST_NULL);
    }
    String descriptor = entry.main() == Main.NO_PARAMETER ? "()V" : "([Ljava/lang/String;)V";
    run.visitMethodInsn(
        Opcodes.INVOKESTATIC, entry.className().replace('.', '/'), "main", descriptor, false);
    end(run);
    return type.toByteArray();
  }

  private static void end(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }
}
