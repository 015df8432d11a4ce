package dev.samovar.maven.internal.compile;

import java.util.Map;
import java.util.Objects;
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
 * them, and two of its collections iterate differently from run to run, even in a class loader of
 * their own. Neither has a setting, so their classes are amended as they load.
 */
final class StableOrder {
  private static final String HASH_SET = "java/util/HashSet";
  private static final String LINKED_SET = "java/util/LinkedHashSet";
  private static final Map<String, Predicate<MethodNode>> AMENDMENTS =
      Map.of(
          "org.teavm.hppc.HashContainers", StableOrder::fixSeed,
          "org.teavm.dependency.TypeSet", StableOrder::linkSets);

  private StableOrder() {}

  static boolean amends(String className) {
    return AMENDMENTS.containsKey(className);
  }

  /** Returns the amended form of a class that {@link #amends} names. */
  static byte[] amend(String className, byte[] original) {
    Predicate<MethodNode> amendment = Objects.requireNonNull(AMENDMENTS.get(className));
    ClassNode type = new ClassNode();
    new ClassReader(original).accept(type, 0);
    boolean isAmended = false;
    for (MethodNode method : type.methods) {
      isAmended |= amendment.test(method);
    }
    if (!isAmended) {
      throw new IllegalStateException(
          "Cannot adapt "
              + className
              + ". Remove any TeaVM version from the dependencies of samovar-maven-plugin.");
    }
    ClassWriter bytes = new ClassWriter(0);
    type.accept(bytes);
    return bytes.toByteArray();
  }

  /** HPPC starts each container's order from a count of all that were made before it. */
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
}
