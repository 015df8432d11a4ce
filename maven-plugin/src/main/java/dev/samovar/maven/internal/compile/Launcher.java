package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.EntryPoint.Main;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;

/**
 * Ends the script with {@code Fibres.start(() -> Entry.main(args))}. TeaVM's own way, an exported
 * {@code main}, would make a global and bring in array support that most scripts do not need.
 */
final class Launcher extends AbstractDependencyListener implements RendererListener {
  static final String CLASS_NAME = "dev.samovar.entry.Launcher";
  static final String FIBRES = "dev.samovar.chrome.internal.Fibres";
  static final MethodReference START = new MethodReference(CLASS_NAME, "start", ValueType.VOID);

  private static final String SELF = CLASS_NAME.replace('.', '/');
  private static final String ACTION = "dev/samovar/chrome/Async$Action";

  private @Nullable SourceWriter writer;

  static byte[] generate(EntryPoint entry) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, SELF, null, "java/lang/Object", new String[] {ACTION});

    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    end(constructor);

    MethodVisitor start = type.visitMethod(Opcodes.ACC_STATIC, START.getName(), "()V", null, null);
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

  @Override
  public void started(DependencyAgent agent) {
    agent.linkMethod(START).use();
  }

  @Override
  public void begin(RenderingManager manager, BuildTarget target) {
    writer = manager.getWriter();
  }

  /** Both interfaces have this method; only the renderer calls it after {@link #begin}. */
  @Override
  public void complete() {
    if (writer != null) {
      writer.appendMethod(START).append("();").newLine();
    }
  }
}
