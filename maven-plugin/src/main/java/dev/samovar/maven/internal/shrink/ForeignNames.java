package dev.samovar.maven.internal.shrink;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReader;
import org.teavm.model.Program;
import org.teavm.model.instructions.StringConstantInstruction;

/**
 * Collects the names of real JavaScript properties that start with "$", such as {@code $ref}. TeaVM
 * starts the names of Java's members with "$", so {@link Members} would otherwise rename or remove
 * these too.
 *
 * <p>It looks at every class that TeaVM reads, and not only at those in the script, because an
 * interface that only describes a JavaScript object may never be linked.
 */
public final class ForeignNames implements ClassReaderSource {
  private static final Pattern NAME = Pattern.compile("(?<![\\w$])\\$[\\w$]*");

  final Set<String> names = new HashSet<>();

  private final Set<String> scanned = new HashSet<>();
  private final ClassReaderSource classes;

  /** Watches these classes. */
  public ForeignNames(ClassReaderSource classes) {
    this.classes = classes;
  }

  @Override
  public @Nullable ClassReader get(String name) {
    ClassReader type = classes.get(name);
    if (type != null && !name.startsWith("java.") && scanned.add(name)) {
      scan(type);
    }
    return type;
  }

  private void scan(ClassReader type) {
    type.getFields().forEach(field -> scan(field.getName()));
    for (MethodReader method : type.getMethods()) {
      // A getter such as get$ref stands for the property $ref. Other methods keep their names.
      scan(method.getName().replaceFirst("^(get|set|is)(?=\\$)", ""));
      for (AnnotationReader annotation : method.getAnnotations().all()) {
        if (annotation.getType().startsWith("org.teavm.jso.")) {
          for (String element : annotation.getAvailableFields()) {
            if (annotation.getValue(element).getType() == AnnotationValue.STRING) {
              scan(annotation.getValue(element).getString());
            }
          }
        }
      }
      if (method.getProgram() instanceof Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof StringConstantInstruction text
                && text.getConstant().startsWith("$")) {
              names.add(text.getConstant());
            }
          }
        }
      }
    }
  }

  private void scan(String code) {
    if (code.indexOf('$') >= 0) {
      NAME.matcher(code).results().map(MatchResult::group).forEach(names::add);
    }
  }
}
