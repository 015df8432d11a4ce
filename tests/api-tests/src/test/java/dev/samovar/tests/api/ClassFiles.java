package dev.samovar.tests.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Reads from class files what reflection hides: the marks, and the values of constants. */
final class ClassFiles {
  private static final ClassValue<ClassNode> NODES =
      new ClassValue<>() {
        @Override
        protected ClassNode computeValue(Class<?> type) {
          return read(type.getClassLoader(), type.getName());
        }
      };

  private ClassFiles() {}

  /** The jar or folder that a class comes from. */
  static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Loads the classes of a jar or folder, without running their initialisers. */
  static List<Class<?>> load(Path location, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (FileSystem jar =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      Path root = jar == null ? location : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted().toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (name.endsWith(".class") && !name.endsWith("-info.class")) {
            classes.add(Class.forName(name.replaceFirst("\\.class$", ""), false, loader));
          }
        }
      }
    }
    return classes;
  }

  static ClassNode read(ClassLoader loader, String className) {
    try (InputStream bytes = loader.getResourceAsStream(className.replace('.', '/') + ".class")) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
      return node;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + className, e);
    }
  }

  static ClassNode of(Class<?> type) {
    return NODES.get(type);
  }

  static boolean isMarked(Class<?> type) {
    return hasMark(of(type).invisibleAnnotations);
  }

  static boolean isMarked(Member member) {
    if (member instanceof Field field) {
      return hasMark(nodeOf(field).invisibleAnnotations);
    }
    String wanted =
        member instanceof Method method
            ? method.getName() + Type.getMethodDescriptor(method)
            : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
    return of(member.getDeclaringClass()).methods.stream()
        .anyMatch(m -> wanted.equals(m.name + m.desc) && hasMark(m.invisibleAnnotations));
  }

  /** Goes by the simple name, since the bindings and the codec module each have their own mark. */
  static boolean hasMark(List<AnnotationNode> annotations) {
    return annotations != null
        && annotations.stream().anyMatch(mark -> mark.desc.endsWith("/UsedByGeneratedCode;"));
  }

  /** The value that javac copies into users' classes, or null if the field is no constant. */
  static Object constantOf(Field field) {
    return nodeOf(field).value;
  }

  private static FieldNode nodeOf(Field field) {
    return of(field.getDeclaringClass()).fields.stream()
        .filter(node -> node.name.equals(field.getName()))
        .findFirst()
        .orElseThrow();
  }
}
