package dev.samovar.maven.internal.entry;

import dev.samovar.maven.internal.entry.EntryPoint.Main;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.SourceLine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads the entry-point annotations from class files. */
public final class EntryScanner {
  // Chrome reserves names that start with an underscore.
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*(/[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*)*");

  private final Places places;
  private final Problems problems;

  /** Makes a scanner that reports to {@code problems}. */
  public EntryScanner(Places places, Problems problems) {
    this.places = places;
    this.problems = problems;
  }

  /**
   * Returns the entry points, ordered by kind and class name.
   *
   * @param selection packages and classes to take them from; empty for all
   */
  public List<EntryPoint> scan(Path classes, List<String> selection) throws IOException {
    List<EntryPoint> entries = new ArrayList<>();
    List<String> unmatched = new ArrayList<>(selection);
    for (Path file : classFiles(classes)) {
      byte[] bytes = Files.readAllBytes(file);
      if (!new String(bytes, StandardCharsets.ISO_8859_1).contains("Ldev/samovar/entry/")) {
        continue;
      }
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
      List<String> selectors =
          selection.stream().filter(selector -> selects(selector, type)).toList();
      if (type.invisibleAnnotations == null || (selectors.isEmpty() && !selection.isEmpty())) {
        continue;
      }
      for (AnnotationNode annotation : type.invisibleAnnotations) {
        Optional<EntryKind> kind = EntryKind.ofDescriptor(annotation.desc);
        if (kind.isPresent()) {
          unmatched.removeAll(selectors);
          read(kind.get(), type, values(annotation)).ifPresent(entries::add);
        }
      }
    }
    for (String selector : unmatched) {
      problems.error(
          "pom.xml",
          "<entryPoints> names "
              + selector
              + ", which holds no entry point. Give the full name of an annotated class, or of a package that has one.");
    }
    entries.sort(Comparator.comparing(EntryPoint::kind).thenComparing(EntryPoint::className));
    return withoutClashes(entries);
  }

  private static List<Path> classFiles(Path classes) throws IOException {
    if (!Files.isDirectory(classes)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(classes, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    }
  }

  private static boolean selects(String selector, ClassNode type) {
    String name = type.name.replace('/', '.').replace('$', '.') + ".";
    return name.startsWith(selector.replace('$', '.') + ".");
  }

  private Optional<EntryPoint> read(EntryKind kind, ClassNode type, Map<String, Object> values) {
    String className = type.name.replace('/', '.');
    Optional<MethodNode> main = main(type, "([Ljava/lang/String;)V").or(() -> main(type, "()V"));
    SourceLine at =
        new SourceLine(sourceFile(type), firstLine(main.map(List::of).orElse(type.methods)));
    if (main.isEmpty()) {
      problems.error(
          places.of(at),
          kind.annotation()
              + " "
              + className
              + " has no main method. Add: public static void main(String[] args)");
      return Optional.empty();
    }
    String name =
        kind.fixedName != null ? kind.fixedName : String.valueOf(values.getOrDefault("name", ""));
    if (name.isEmpty()) {
      name = kebabCase(className);
    }
    if (!NAME.matcher(name).matches() || name.endsWith(".js") || name.endsWith(".html")) {
      problems.error(
          places.of(at),
          "\""
              + name
              + "\" cannot name the files of "
              + className
              + ". Set name to letters, digits and hyphens, with no ending, such as \"reader\" or \"pages/reader\".");
      return Optional.empty();
    }
    return Optional.of(new EntryPoint(kind, className, name, arguments(main.get()), values, at));
  }

  private List<EntryPoint> withoutClashes(List<EntryPoint> entries) {
    Map<String, EntryPoint> byName = new HashMap<>();
    List<EntryPoint> kept = new ArrayList<>();
    for (EntryPoint entry : entries) {
      // Windows and macOS do not tell file names apart by case.
      EntryPoint other = byName.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry);
      if (other == null) {
        kept.add(entry);
      } else if (other.kind() == entry.kind() && entry.kind().fixedName != null) {
        problems.error(
            places.of(entry.at()),
            "An extension has one "
                + entry.kind().annotation()
                + ", but "
                + other.className()
                + " and "
                + entry.className()
                + " both have it. Remove one, or choose with the plugin's <entryPoints>.");
      } else {
        problems.error(
            places.of(entry.at()),
            other
                + " and "
                + entry
                + " would both be "
                + entry.script()
                + ". Give one another name: "
                + entry.kind().annotation()
                + "(name = \"...\").");
      }
    }
    return List.copyOf(kept);
  }

  private static Optional<MethodNode> main(ClassNode type, String descriptor) {
    return type.methods.stream()
        .filter(method -> method.name.equals("main") && method.desc.equals(descriptor))
        .filter(method -> (method.access & Opcodes.ACC_STATIC) != 0)
        .findFirst();
  }

  private static Main arguments(MethodNode main) {
    if (main.desc.equals("()V")) {
      return Main.NO_PARAMETER;
    }
    for (AbstractInsnNode instruction : main.instructions) {
      if (instruction instanceof VarInsnNode variable && variable.var == 0) {
        return Main.READS_ARGUMENTS;
      }
    }
    return Main.IGNORES_ARGUMENTS;
  }

  private static Map<String, Object> values(AnnotationNode annotation) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      Object value = annotation.values.get(i + 1);
      // ASM gives an enum constant as its type and name.
      values.put(
          (String) annotation.values.get(i), value instanceof String[] pair ? pair[1] : value);
    }
    return Map.copyOf(values);
  }

  private static String sourceFile(ClassNode type) {
    String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
    return type.sourceFile != null ? folder + type.sourceFile : type.name + ".java";
  }

  private static int firstLine(List<MethodNode> methods) {
    for (MethodNode method : methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          return number.line;
        }
      }
    }
    return 0;
  }

  private static String kebabCase(String className) {
    return className
        .substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1)
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "-")
        .toLowerCase(Locale.ROOT);
  }
}
