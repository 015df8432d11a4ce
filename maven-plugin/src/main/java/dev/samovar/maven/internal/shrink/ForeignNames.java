package dev.samovar.maven.internal.shrink;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.instructions.StringConstantInstruction;

/**
 * Collects the names of JavaScript's properties that start with "$", such as {@code $ref}, so that
 * they are not taken for Java's. It must run before TeaVM's own transformers.
 */
public final class ForeignNames implements ClassHolderTransformer {
  private static final Pattern NAME = Pattern.compile("(?<![\\w$])\\$[\\w$]*");

  final Set<String> names = new HashSet<>();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    type.getFields().forEach(field -> scan(field.getName()));
    for (MethodHolder method : type.getMethods()) {
      // The property of a getter or setter, or else the method itself.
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
      if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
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
