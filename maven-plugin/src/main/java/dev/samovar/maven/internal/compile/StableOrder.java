package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Makes TeaVM's output depend on its input alone. It writes classes in the order that it finds
 * them, and two of its collections iterate differently from run to run. Neither has a setting, so
 * their classes are defined here, amended, before anything loads them.
 */
final class StableOrder {
  private static final String HASH_SET = "java/util/HashSet";
  private static final String LINKED_SET = "java/util/LinkedHashSet";

  private static boolean isInstalled;

  private StableOrder() {}

  static synchronized void install() {
    if (!isInstalled) {
      define("org.teavm.hppc.", "HashContainers", "BitMixer", StableOrder::fixSeed);
      define("org.teavm.dependency.", "TypeSet", "DependencyInfo", StableOrder::linkSets);
      isInstalled = true;
    }
  }

  /** HPPC starts each container's order from a count of all that this JVM has made. */
  private static boolean fixSeed(MethodNode method) {
    if (!method.name.equals("nextIterationSeed")) {
      return false;
    }
    method.instructions.clear();
    method.instructions.add(new InsnNode(Opcodes.ICONST_1));
    method.instructions.add(new InsnNode(Opcodes.IRETURN));
    return true;
  }

  /** The nodes in these sets hash by identity. */
  private static boolean linkSets(MethodNode method) {
    boolean isChanged = false;
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof TypeInsnNode type
          && type.getOpcode() == Opcodes.NEW
          && type.desc.equals(HASH_SET)) {
        type.desc = LINKED_SET;
        isChanged = true;
      } else if (step instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && call.owner.equals(HASH_SET)) {
        call.owner = LINKED_SET;
      }
    }
    return isChanged;
  }

  /** Defines a class through a neighbour in its package, which may be loaded already. */
  private static void define(
      String prefix, String name, String neighbour, Predicate<MethodNode> amend) {
    ClassLoader loader = StableOrder.class.getClassLoader();
    try (InputStream in = loader.getResourceAsStream(ClassPath.fileOf(prefix + name))) {
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, 0);
      boolean isAmended = false;
      for (MethodNode method : type.methods) {
        isAmended |= amend.test(method);
      }
      if (!isAmended) {
        throw new IOException("It has nothing to amend");
      }
      ClassWriter bytes = new ClassWriter(0);
      type.accept(bytes);
      MethodHandles.privateLookupIn(
              Class.forName(prefix + neighbour, false, loader), MethodHandles.lookup())
          .defineClass(bytes.toByteArray());
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      throw new IllegalStateException(
          "Cannot adapt "
              + prefix
              + name
              + " ("
              + e
              + "). Remove any TeaVM version from the dependencies of samovar-maven-plugin.",
          e);
    }
  }
}
