package dev.samovar.tests.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Collects the internal types and members that compiled classes name, call or override. */
final class Links {
  private static final Pattern INTERNAL_TYPE =
      Pattern.compile("dev/samovar/[\\w/]*internal/[\\w/$]+");

  private final ClassLoader loader;
  private final SortedSet<String> marked = new TreeSet<>();
  private final SortedSet<String> unmarked = new TreeSet<>();

  Links(ClassLoader loader) {
    this.loader = loader;
  }

  SortedSet<String> marked() {
    return marked;
  }

  SortedSet<String> unmarked() {
    return unmarked;
  }

  void follow(Class<?> type) throws IOException, ClassNotFoundException {
    String name = Type.getInternalName(type);
    // A class file spells out each type that it names, whether in code, a signature or an
    // annotation.
    try (InputStream bytes = loader.getResourceAsStream(name + ".class")) {
      Matcher names = INTERNAL_TYPE.matcher(new String(bytes.readAllBytes(), ISO_8859_1));
      while (names.find()) {
        Class<?> named = load(names.group());
        (Reach.isVisible(named) ? marked : unmarked).add(named.getName());
      }
    }
    for (MethodNode method : ClassFiles.of(type).methods) {
      if (!method.name.startsWith("<") && (method.access & Opcodes.ACC_PRIVATE) == 0) {
        member(name, method.name, method.desc);
      }
      for (AbstractInsnNode instruction : method.instructions) {
        follow(instruction);
      }
    }
  }

  private void follow(AbstractInsnNode instruction) throws ClassNotFoundException {
    if (instruction instanceof MethodInsnNode call) {
      member(call.owner, call.name, call.desc);
    } else if (instruction instanceof FieldInsnNode access) {
      member(access.owner, access.name, access.desc);
    } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
      if (lambda.bsm.getOwner().endsWith("/LambdaMetafactory")) {
        String implemented = Type.getReturnType(lambda.desc).getInternalName();
        member(implemented, lambda.name, ((Type) lambda.bsmArgs[0]).getDescriptor());
      }
      for (Object argument : lambda.bsmArgs) {
        if (argument instanceof Handle target) {
          member(target.getOwner(), target.getName(), target.getDesc());
        }
      }
    }
  }

  /** A member is safe if any type in the owner's hierarchy has it marked or as public API. */
  private void member(String owner, String name, String descriptor) throws ClassNotFoundException {
    List<Class<?>> hierarchy = new ArrayList<>(List.of(load(owner)));
    if (!name.equals("<init>")) {
      hierarchy.addAll(new TypeText(hierarchy.get(0)).supertypes().keySet());
    }
    String found = null;
    for (Class<?> type : hierarchy) {
      List<AnnotationNode> annotations =
          type.isArray() || type.getClassLoader() == null
              ? null
              : annotationsOf(ClassFiles.of(type), name, descriptor);
      if (annotations == null) {
        continue;
      }
      String member = type.getName() + "." + name + descriptor;
      if (ClassFiles.hasMark(annotations)) {
        marked.add(member);
        return;
      }
      if (Reach.isInternal(type)) {
        found = member;
      } else if (found != null) {
        return;
      }
    }
    if (found != null) {
      unmarked.add(found);
    }
  }

  /** Returns null if the class declares no such member. */
  private static List<AnnotationNode> annotationsOf(
      ClassNode type, String name, String descriptor) {
    for (var method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return method.invisibleAnnotations == null ? List.of() : method.invisibleAnnotations;
      }
    }
    for (var field : type.fields) {
      if (field.name.equals(name) && field.desc.equals(descriptor)) {
        return field.invisibleAnnotations == null ? List.of() : field.invisibleAnnotations;
      }
    }
    return null;
  }

  private Class<?> load(String internalName) throws ClassNotFoundException {
    return Class.forName(internalName.replace('/', '.'), false, loader);
  }
}
